package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.BrokerChoice;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.CloseStack;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.network.BrokerLogins;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.pool.Manager;
import jakarta.jms.JMSException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker with a certificate for 127.0.0.1, made as docs/security.md shows. Its log is at its most talkative. */
class TlsTest {
    private static final String PASSWORD = UUID.randomUUID().toString();

    @TempDir
    static Path home;

    private static BatonProcess broker;
    private static String url;
    private static BrokerAccess.TrustStore trust;

    @BeforeAll
    static void start() throws Exception {
        keytool("-genkeypair -keyalg EC -dname CN=baton -ext san=ip:127.0.0.1 -keystore broker.p12");
        keytool("-exportcert -keystore broker.p12 -file broker.crt");
        keytool("-importcert -noprompt -file broker.crt -keystore trust.p12");
        trust = new BrokerAccess.TrustStore(home.resolve("trust.p12"), PASSWORD);
        broker = BatonProcess.startWith(
                Map.of(
                        "BATON_KEY_STORE_PASSWORD",
                        PASSWORD,
                        "BATON_HOME",
                        home.toString(),
                        "BATON_KEY_STORE",
                        home.resolve("broker.p12").toString(),
                        "JDK_JAVA_OPTIONS",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=trace"),
                home,
                "broker",
                "--port",
                0);
        url = broker.awaitUrl("Broker listening on");
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    @Test
    void aTaskIsSolvedOverTlsAndNoPasswordIsLogged() throws Exception {
        BrokerLogins access = BrokerLogins.local(home, url).trusting(trust);
        try (CloseStack opened = new CloseStack()) {
            Manager manager = opened.keep(new Manager(home, access.forManager(), Manager.Settings.DEFAULT));
            for (String name : List.of("a", "b", "c")) {
                opened.keep(new StandaloneAgent(access.forPoolAgent(), name, Optional.empty()));
            }
            Await.until("the manager is connected", manager::isConnected);
            BatonProcess solve = opened.keep(BatonProcess.startWith(
                    Map.of(
                            "BATON_TRUST_STORE",
                            trust.file().toString(),
                            "BATON_TRUST_STORE_PASSWORD",
                            PASSWORD,
                            "BATON_HOME",
                            home.toString()),
                    home,
                    "solve",
                    Run.EXAMPLE,
                    "--format",
                    "json",
                    "--broker",
                    url));

            int status = solve.process().waitFor();
            Run run = new Run(status, solve.text().replaceFirst("^[^{]*", ""), solve.text());

            assertThat(url).startsWith("tls://127.0.0.1:");
            assertThat(User.plan(run)).isEqualTo(User.planInThreads(Run.EXAMPLE));
        }
        String log = broker.text();
        assertThat(log.lines()).anyMatch(line -> line.contains("baton-manager"));
        for (String secret : List.of(PASSWORD, secret("key"), secret("manager/password"), secret("pool/password"))) {
            assertThat(log.lines().filter(line -> line.contains(secret))).isEmpty();
        }
    }

    @Test
    void aClientConnectsOnlyToACertificateThatItTrustsUnderThatName() throws IOException {
        String byAnotherName = url.replace("127.0.0.1", "localhost");

        assertThat(connects(BrokerLogins.local(home, url).trusting(trust))).isTrue();
        assertThat(connects(BrokerLogins.local(home, url))).isFalse();
        assertThat(connects(BrokerLogins.local(home, byAnotherName).trusting(trust)))
                .isFalse();
        assertThat(connects(BrokerLogins.local(home, url.replace("tls:", "tcp:"))))
                .isFalse();
    }

    @Test
    void noTrustStoreIsNeededWhereJavaTrustsTheCertificate() throws IOException {
        Map<String, String> javasOwn = Map.of(
                "javax.net.ssl.trustStore", trust.file().toString(), "javax.net.ssl.trustStorePassword", PASSWORD);
        javasOwn.forEach(System::setProperty);
        try {
            assertThat(connects(BrokerLogins.local(home, url))).isTrue();
        } finally {
            javasOwn.keySet().forEach(System::clearProperty);
        }
    }

    @Test
    void aRefusedLoginStaysOnItsLineOfTheLog() throws IOException {
        try (BrokerClient client =
                new BrokerClient(BrokerLogins.local(home, url).trusting(trust).forClient())) {
            assertThatThrownBy(() -> client.connections().createConnection("a\nforged\u001b[2J", "a guess"))
                    .isInstanceOf(JMSException.class);
        }

        assertThat(broker.text()).contains("a\\u000aforged\\u001b[2J").doesNotContain("\nforged", "\u001b");
    }

    @Test
    void aClientTriesEachAddressOfAList() throws IOException {
        String list = url.replace("127.0.0.1", "localhost") + "," + url;

        assertThat(connects(BrokerLogins.local(home, list).trusting(trust))).isTrue();
    }

    @Test
    void aStoreThatCannotBeOpenedIsBadInput() {
        Run run = Run.baton("broker", "--port", 0, "--home", home, "--key-store", home.resolve("broker.p12"));

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains("BATON_KEY_STORE_PASSWORD");
    }

    private static boolean connects(BrokerLogins access) {
        try (BrokerClient client = BrokerChoice.connect(access.forClient())) {
            client.connections().createConnection().close();
            return true;
        } catch (JMSException | InterruptedException refused) {
            return false;
        }
    }

    private static String secret(String file) throws IOException {
        return Files.readString(home.resolve("logins").resolve(file)).strip();
    }

    private static void keytool(String words) throws Exception {
        List<String> command = new ArrayList<>(List.of(words.split(" ")));
        command.add(
                0, Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.addAll(List.of("-storepass", PASSWORD));
        assertThat(new ProcessBuilder(command).directory(home.toFile()).start().waitFor())
                .isZero();
    }
}

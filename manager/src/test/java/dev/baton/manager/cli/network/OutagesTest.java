package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Gate;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.pool.Manager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Freezes, cuts and failover, each in the middle of a task. They wait for the real time-outs. */
@Tag("slow")
@EnabledIfSystemProperty(named = "slow", matches = "true")
@DisabledOnOs(OS.WINDOWS)
class OutagesTest {
    private final CloseStack opened = new CloseStack();
    private final Gate gate = new Gate();
    private Path home;
    private JsonNode expected;

    @BeforeEach
    void solveInThreads(@TempDir Path folder) throws IOException {
        home = folder;
        expected = User.planInThreads(Run.EXAMPLE);
    }

    @AfterEach
    void stop() {
        opened.close();
    }

    @Test
    void theBackupTakesOverFromAKilledPrimaryAndThePrimaryFromItInTurn() throws Exception {
        int primaryPort = freePort();
        BatonProcess primary = run("broker", "--primary", "--port", primaryPort);
        String primaryUrl = primary.awaitUrl("listening on");
        int backupPort = freePort();
        BatonProcess backup = run("broker", "--backup", "--port", backupPort);
        User user = new User(home, primaryUrl + ",tcp://127.0.0.1:" + backupPort);
        Manager manager = manager(user);
        agents(user, 3);

        CompletableFuture<Run> solving = solveUpToTheGate(user);
        primary.kill();
        gate.open();
        assertSolved(solving);
        assertThat(manager.overview().getTasks().get(0).getAttempts()).isEqualTo(2);

        BatonProcess returned = run("broker", "--primary", "--port", primaryPort);
        solving = solveUpToTheGate(user);
        Await.until("it stands by", () -> returned.text().contains("standing by"));
        assertThat(returned.text()).doesNotContain("listening");
        assertThat(backup.terminate()).isZero();
        gate.open();
        assertSolved(solving);
    }

    @Test
    void healthShowsAFrozenBrokerBeforeItsConnectionsAreGivenUp() throws Exception {
        BatonProcess broker = run("broker", "--port", 0);
        User user = new User(home, broker.awaitUrl("listening on"));
        BatonProcess manager = run("manager", "--broker", user.url(), "--port", 0);
        URI health = URI.create(manager.awaitUrl("metrics are at") + "/health");
        agents(user, 3);
        Await.until("the manager is up", () -> isUp(health));
        CompletableFuture<Run> solving = solveUpToTheGate(user);

        broker.signal("STOP");
        gate.open();
        Await.until("the manager is down", () -> !isUp(health));
        assertThat(manager.text()).doesNotContain("Lost the connection");
        Await.until("the manager gives it up", () -> manager.text().contains("Lost the connection"));
        broker.signal("CONT");

        assertSolved(solving);
        assertThat(isUp(health)).isTrue();
        assertThat(manager.text()).doesNotContain("stopped answering");
    }

    /** The thaw comes as soon as the broker has dropped one connection, when it may still hold the others. */
    @Test
    void frozenAndCutOffPartiesWorkAgainAfterTheBrokerHasBegunToDropThem() throws Exception {
        StandaloneBroker broker = opened.keep(StandaloneBroker.start(BrokerSettings.loopback(home, 0)));
        User user = new User(home, broker.url());
        RecordingProxy cable = opened.keep(new RecordingProxy(broker.url()));
        List<BatonProcess> frozen = List.of(
                run("manager", "--broker", user.url(), "--port", 0, "--spare-wait", 90),
                run("agent", "--broker", user.url()));
        User remote = new User(home, cable.url());
        agents(remote, 2);
        for (BatonProcess process : frozen) {
            Await.until("it is connected", () -> process.text().contains("Connected"));
        }
        CompletableFuture<Run> solving = solveUpToTheGate(remote);
        int connections = broker.load().connections();

        cable.setCut(true);
        for (BatonProcess process : frozen) {
            process.signal("STOP");
        }
        gate.open();
        Await.until("the broker drops one", () -> broker.load().connections() < connections);
        for (BatonProcess process : frozen) {
            process.signal("CONT");
        }
        cable.setCut(false);

        assertSolved(solving);
        assertSolved(user.start("solve", Run.EXAMPLE, "--format", "json"));
    }

    private CompletableFuture<Run> solveUpToTheGate(User user) {
        gate.shut();
        CompletableFuture<Run> solving = user.start("solve", Run.EXAMPLE, "--format", "json");
        gate.awaitArrival();
        return solving;
    }

    private void assertSolved(CompletableFuture<Run> solving) throws Exception {
        assertThat(User.plan(solving.get())).isEqualTo(expected);
    }

    private Manager manager(User user) {
        Manager manager = opened.keep(new Manager(home, user.access().forManager(), Manager.Settings.DEFAULT));
        Await.until("the manager is connected", manager::isConnected);
        return manager;
    }

    private void agents(User user, int count) {
        for (int i = 0; i < count; i++) {
            BrokerAccess access = user.access().forPoolAgent();
            opened.keep(new StandaloneAgent(access, access.user(), Optional.empty(), gate));
        }
    }

    private BatonProcess run(Object... args) throws IOException {
        return opened.keep(BatonProcess.start(
                home, Stream.concat(Stream.of(args), Stream.of("--home", home)).toArray()));
    }

    private static boolean isUp(URI health) {
        try {
            return ((HttpURLConnection) health.toURL().openConnection()).getResponseCode() == 200;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}

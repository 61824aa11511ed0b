package dev.baton.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandaloneBrokerTest {
    @TempDir
    Path home;

    @Test
    void aTakenPortIsAnErrorAndIsFreeAgainAfterTheStop() throws IOException {
        BrokerSettings second;
        try (StandaloneBroker first = StandaloneBroker.start(BrokerSettings.loopback(home, 0))) {
            int port = URI.create(first.url()).getPort();
            BrokerSettings samePort = BrokerSettings.loopback(home.resolve("second"), port);

            assertThatThrownBy(() -> StandaloneBroker.start(samePort))
                    .isInstanceOf(IOException.class)
                    .hasMessageContainingAll("127.0.0.1:" + port, "in use");
            second = samePort;
        }
        try (StandaloneBroker next = StandaloneBroker.start(second)) {
            assertThat(next.isRunning()).isTrue();
        }
    }

    @Test
    void twoBrokersCannotShareADataFolder() throws IOException {
        try (StandaloneBroker first = StandaloneBroker.start(BrokerSettings.loopback(home, 0))) {
            assertThatThrownBy(() -> StandaloneBroker.start(BrokerSettings.loopback(home, 0)))
                    .hasMessageContaining("another broker");

            assertThat(first.isRunning()).isTrue();
            assertThat(home.resolve("broker/scratch")).isNotEmptyDirectory();
        }
    }

    @Test
    void itLeavesLoginsThatOnlyTheirOwnerCanReadAndNoMessages() throws IOException {
        StandaloneBroker.start(BrokerSettings.loopback(home, 0)).close();

        assertThat(home.resolve("broker/scratch")).doesNotExist();
        for (String secret : List.of("key", "manager/password", "client/password", "pool/password")) {
            assertThat(Files.getPosixFilePermissions(home.resolve("logins").resolve(secret)))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    void whatAKilledBrokerLeftIsGoneAtTheStart() throws IOException {
        Path left = Files.createDirectories(home.resolve("broker/scratch/data/paging/left"));

        try (StandaloneBroker broker = StandaloneBroker.start(BrokerSettings.loopback(home, 0))) {
            assertThat(left).doesNotExist();
            assertThat(broker.load().messages()).isZero();
        }
    }

    @Test
    void deletingTheKeyChangesEveryPassword() throws IOException {
        Logins old = Logins.in(home);
        old.publish(home);
        Files.delete(home.resolve("logins/key"));

        StandaloneBroker.start(BrokerSettings.loopback(home, 0)).close();

        Logins current = Logins.in(home);
        for (String party : List.of("manager", "client")) {
            String user = "baton-" + party;
            String published = Files.readString(home.resolve("logins/" + party + "/password"));
            assertThat(current.accepts(user, published.strip())).isTrue();
            assertThat(current.accepts(user, old.of(user).password())).isFalse();
        }
        assertThat(home.resolve("logins/pool/password")).hasContent(current.poolPassword());
        assertThat(current.poolPassword()).isNotEqualTo(old.poolPassword());
        assertThat(current.accepts("agent-store", old.of("agent-store").password()))
                .isFalse();
    }

    @Test
    void beyondLoopbackItIsExposedUnlessItHasTls() throws IOException {
        BrokerSettings.Tls tls = new BrokerSettings.Tls(home, "");

        assertThat(BrokerSettings.loopback(home, 0).isExposed()).isFalse();
        assertThat(new BrokerSettings(home, "0.0.0.0", 0, 1, null).isExposed()).isTrue();
        assertThat(new BrokerSettings(home, "0.0.0.0", 0, 1, tls).isExposed()).isFalse();
    }
}

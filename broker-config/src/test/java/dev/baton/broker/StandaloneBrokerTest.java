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
}

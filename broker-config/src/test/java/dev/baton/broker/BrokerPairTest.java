package dev.baton.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.activemq.artemis.core.config.FileDeploymentManager;
import org.apache.activemq.artemis.core.config.HAPolicyConfiguration;
import org.apache.activemq.artemis.core.config.impl.FileConfiguration;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokerPairTest {
    @TempDir
    Path home;

    @Test
    void theTwoTakeTurnsAndOneLoginHoldsOnBoth() throws Exception {
        StandaloneBroker primary = standBy(BrokerRole.PRIMARY);
        primary.awaitListening();
        StandaloneBroker backup = standBy(BrokerRole.BACKUP);
        logInAt(primary);
        assertThat(backup.isRunning()).isFalse();

        primary.close();
        backup.awaitListening();
        logInAt(backup);

        try (StandaloneBroker returned = standBy(BrokerRole.PRIMARY)) {
            logInAt(backup);
            assertThat(returned.isRunning()).isFalse();

            backup.close();
            returned.awaitListening();
            logInAt(returned);
        }
    }

    @Test
    void aRoleIsTakenOnce() throws IOException {
        try (StandaloneBroker alone = StandaloneBroker.start(BrokerSettings.loopback(home, 0))) {
            assertThatThrownBy(() -> standBy(BrokerRole.PRIMARY)).hasMessageContaining("--backup");
            assertThat(alone.isRunning()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"primary.xml, SHARED_STORE_PRIMARY", "backup.xml, SHARED_STORE_BACKUP"})
    void aStockBrokerAcceptsThePolicy(String file, HAPolicyConfiguration.TYPE type) throws Exception {
        FileConfiguration configuration = new FileConfiguration();

        new FileDeploymentManager("dev/baton/broker/" + file)
                .addDeployable(configuration)
                .readConfiguration();

        assertThat(configuration.getHAPolicyConfiguration().getType()).isEqualTo(type);
    }

    private StandaloneBroker standBy(BrokerRole role) throws IOException {
        return StandaloneBroker.standBy(BrokerSettings.loopback(home, 0), role);
    }

    private void logInAt(StandaloneBroker broker) throws Exception {
        Login login = Logins.in(home).of(Logins.CLIENT);
        try (ActiveMQConnectionFactory connections = new ActiveMQConnectionFactory(broker.url())) {
            connections.createConnection(login.user(), login.password()).close();
        }
    }
}

package dev.baton.manager.network.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.broker.Tally;
import dev.baton.broker.Traffic;
import dev.baton.manager.network.BrokerLogins;
import dev.baton.manager.network.dispatch.RemoteTrafficCounter;
import jakarta.jms.JMSException;
import jakarta.jms.MessageConsumer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.activemq.artemis.api.config.ActiveMQDefaultConfiguration;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnBrokerTest extends RightsContract {
    private static final int LIMIT = 1 << 20;

    private static StandaloneBroker broker;
    private static BrokerLogins access;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        broker = StandaloneBroker.start(new BrokerSettings(home, BrokerSettings.LOOPBACK, 0, LIMIT, null));
        access = BrokerLogins.local(home, broker.url());
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    @Override
    BrokerAccess manager() {
        return access.forManager();
    }

    @Override
    BrokerAccess client() {
        return access.forClient();
    }

    @Override
    BrokerAccess agent(String name) {
        return name.equals("bob") ? access.forAgent("Bob's, or #?") : access.forPoolAgent();
    }

    @Test
    void thereIsNoGuestAndNoDefaultPassword() {
        try (ActiveMQConnectionFactory stranger = new ActiveMQConnectionFactory(broker.url())) {
            assertRefused(stranger::createConnection);
            assertThatThrownBy(() -> stranger.createConnection(
                            ActiveMQDefaultConfiguration.getDefaultClusterUser(),
                            ActiveMQDefaultConfiguration.getDefaultClusterPassword()))
                    .isInstanceOf(JMSException.class);
        }
    }

    @Test
    void aMessageOverTheLimitIsRefused() throws JMSException {
        assertThatThrownBy(() -> client.send("baton.requests", new byte[LIMIT + 1], Map.of()))
                .hasMessageContaining("--max-message-size");

        ann.send(queue(1), new byte[LIMIT / 2], Map.of("sender", 0));
        assertThat(bob.read(inbox(1))).hasSize(LIMIT / 2);
    }

    @Test
    void aSlowConsumerFillsTheDiskAndNotTheMemory() throws JMSException {
        byte[] body = new byte[90_000];
        int count = 1_800;
        for (int i = 0; i < count; i++) {
            ann.send(queue(1), body, Map.of("sender", 0, "number", i));
        }

        assertThat(broker.load().bytesInMemory()).isLessThan((long) count * body.length / 2);
        try (MessageConsumer slow = bob.listen(inbox(1))) {
            for (int i = 0; i < count; i++) {
                assertThat(slow.receive().getIntProperty("number")).isEqualTo(i);
            }
        }
    }

    @Test
    void countsReachAManagerInAnotherProcess() throws JMSException {
        RemoteTrafficCounter counts = new RemoteTrafficCounter(manager.client);
        counts.forget(TASK);
        say(ann, 0, topic(), "12345");
        say(bob, 1, queue(0), "123");

        Traffic traffic = counts.traffic(TASK).orElseThrow();

        assertThat(traffic.byType()).containsExactly(entry("Vote", new Tally(2, 3, 8)));
        assertThat(traffic.bySender()).containsExactly(entry(0, new Tally(1, 2, 5)), entry(1, new Tally(1, 1, 3)));
        counts.forget(TASK);
        assertThat(counts.traffic(TASK)).contains(Traffic.NONE);
    }

    @Test
    void anEndedAttemptLeavesNoQueue() throws JMSException {
        manager.client.closeAttempt(TASK, 0, 3);

        assertThatThrownBy(() -> manager.listen(inbox(0))).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> manager.listen(subscription(0))).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> manager.listen(tap(topic()))).hasMessageContaining("does not exist");
    }

    @Test
    void aLoginCannotRewriteAFilter() {
        attempt.put("attempt", 1);

        assertThatThrownBy(() -> manager.client.openAttempt(attempt, List.of("a", "b", "' OR ''='"), true))
                .hasMessageContaining("is no login");
    }

    @Test
    void aSecondProcessCannotTakeAnAgentsQueue() throws JMSException {
        bob.client.createQueue(Addresses.host(bob.user));

        try (Party twin = new Party(agent("bob"))) {
            assertThatThrownBy(() -> twin.client.createQueue(Addresses.host(bob.user)))
                    .hasMessageContaining("already exists");
        }
    }
}

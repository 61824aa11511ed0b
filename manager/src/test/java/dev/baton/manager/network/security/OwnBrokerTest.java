package dev.baton.manager.network.security;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.broker.Tally;
import dev.baton.broker.Traffic;
import dev.baton.manager.cli.Await;
import dev.baton.manager.network.BrokerLogins;
import dev.baton.manager.network.dispatch.RemoteTrafficCounter;
import jakarta.jms.DeliveryMode;
import jakarta.jms.JMSException;
import jakarta.jms.MessageConsumer;
import jakarta.jms.MessageProducer;
import jakarta.jms.Session;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.activemq.artemis.api.config.ActiveMQDefaultConfiguration;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnBrokerTest extends ReceiversContract {
    private static final int LIMIT = 1 << 20;
    private static final int MEGABYTE = 1_000_000;

    @TempDir
    static Path home;

    private static StandaloneBroker broker;
    private static BrokerLogins access;

    @BeforeAll
    static void start() throws IOException {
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

    @Override
    void sendForbidden(ThrowingCallable send) {
        assertRefused(send);
    }

    @Test
    void anInternalPropertyIsRefusedByNameFromEveryParty() {
        List<String> properties = List.of(
                "_AMQ_SCALEDOWN_TO",
                "_AMQ_ACK_ROUTE_TO",
                "_AMQ_ROUTE_TO.cluster",
                "_AMQ_DUPL_ID",
                "_AMQ_BRIDGE_DUP",
                "_AMQ_GROUP_ID",
                "_AMQ_LVQ_NAME",
                "_AMQ_LARGE_SIZE",
                "_AMQ_ORIG_ADDRESS",
                "_AMQ_OF_A_LATER_VERSION",
                "_hornetq.FORCED_DELIVERY_SEQUENCE");
        for (String property : properties) {
            Map.of(topic(), ann, Addresses.MANAGER, eve, Addresses.REQUESTS, client, Addresses.DEAD_LETTERS, manager)
                    .forEach((address, party) -> assertThatThrownBy(() -> party.sendCore(
                                    address, new byte[1], sent -> sent.putBytesProperty(property, new byte[8])))
                            .isInstanceOf(ActiveMQSecurityException.class)
                            .hasMessageContaining(property));
        }
    }

    @Test
    void aMessageToOneQueueOfAnAddressIsRefusedWhateverTheQueue() {
        assertRefused(() -> ann.sendCore(topic() + "::unknown", new byte[1], sent -> {}));
        assertRefused(() -> client.sendCore("baton.requests::baton.requests", new byte[1], sent -> {}));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CONNECT\naccept-version:1.2\n\n\0", "AMQP\3\1\0\0", "\20\14\0\4MQTT\4\2\0\74\0\0"})
    void itSpeaksNoOtherProtocol(String greeting) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(broker.url()).getPort())) {
            socket.getOutputStream().write(greeting.getBytes(US_ASCII));
            socket.shutdownOutput();

            assertThat(socket.getInputStream().readAllBytes()).isEmpty();
        }
    }

    @Test
    void nobodyCanGiveItsQueueANameThatIsOrWillBeAnothers() throws Exception {
        String store = Addresses.host("agent-store");
        for (String name : List.of(store, "baton.task.next.0.agent.0", "baton.trace.next.0.all", "baton.client.next")) {
            assertRefused(() -> client.createQueue("baton.client.mine", name));
            assertRefused(() -> eve.createQueue(Addresses.host(eve.user), name));
            assertRefused(() -> client.core()
                    .createSharedQueue(QueueConfiguration.of(name)
                            .setAddress("baton.client.mine")
                            .setDurable(false)));
        }

        try (Party resident = new Party(access.forAgent("Store"))) {
            resident.client.createQueue(store);
            manager.send(store, "an order");
            assertThat(resident.read(store)).isEqualTo("an order");
        }
    }

    @Test
    void aClientCannotShareTheRepliesToAnother() throws JMSException {
        client.client.createQueue("baton.client.first");

        assertRefused(() -> client.createQueue("baton.client.first", "baton.client.second"));
        assertRefused(() -> client.createQueue("baton.client.*", "baton.client.*"));
        assertRefused(() -> client.createQueue("baton.client.#", "baton.client.#"));
    }

    @ParameterizedTest
    @ValueSource(ints = {50_000, 1_000_000})
    void theDeadLettersKeepSixteenMebibytes(int size) throws Exception {
        for (long sent = 0; sent < 20 << 20; sent += size) {
            eve.send(Addresses.DEAD_LETTERS, new byte[size], Map.of());
        }

        Await.until("what was dropped has left the disk", () -> bytesOfLargeMessages() <= 16 << 20);
        assertThat(manager.empty(Addresses.DEAD_LETTERS)).isBetween(12L << 20, 16L << 20);
    }

    @Test
    void largeMessagesCountTowardsTheLimitOfAnAddress() throws Exception {
        try (AutoCloseable lowered = limit(queue(1), 4 << 20)) {
            assertThat(fill(queue(1), 8)).isEqualTo(4);
            Await.until("what was refused has left the disk", () -> bytesOfLargeMessages() <= 4 << 20);
            assertThatThrownBy(() -> ann.send(queue(1), new byte[900_000], Map.of("sender", 0)))
                    .hasMessageContaining("is full");
            say(ann, 0, queue(2), "another address");

            bob.read(inbox(1));
            manager.read(tap(queue(1)));
            assertThat(fill(queue(1), 8)).isOne();
        }
    }

    @Test
    void aTopicsLimitHoldsThoughNoQueueHasAllItsMessages() throws Exception {
        manager.client.closeAttempt(TASK, 0, 3);
        attempt.put("roster", List.of("Ann", "Bob"));
        manager.client.openAttempt(attempt, List.of(ann.user, bob.user), false);
        try (AutoCloseable lowered = limit(topic(), 4 << 20)) {
            assertThat(fill(topic(), 8)).isEqualTo(4);

            assertThatThrownBy(() -> bob.send(topic(), new byte[MEGABYTE], Map.of("sender", 1)))
                    .hasMessageContaining("is full");
        }
    }

    /** The tests above lower this setting, and fill the address. */
    @Test
    void anAddressKeepsOneGibibyte() throws Exception {
        for (String address : List.of(topic(), queue(1), Addresses.MANAGER, Addresses.REQUESTS)) {
            assertThat(manager.ask("getAddressSettingsAsJSON", address)).contains("\"pageLimitBytes\":" + (1 << 30));
        }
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
    void aSenderThatDoesNotWaitForItsRefusalIsHungUpOn() throws Exception {
        try (BrokerClient hasty = new BrokerClient(client())) {
            Session session = hasty.connectionsForRounds().createConnection().createSession();
            MessageProducer producer = session.createProducer(null);
            producer.setDeliveryMode(DeliveryMode.NON_PERSISTENT);

            producer.send(session.createTopic(topic()), session.createBytesMessage());

            assertThat(hasty.lost().get()).hasMessageContaining("broke");
        }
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

    /** How many of so many megabytes from Ann the address takes. */
    private int fill(String address, int megabytes) throws JMSException {
        for (int taken = 0; taken < megabytes; taken++) {
            try {
                ann.send(address, new byte[MEGABYTE], Map.of("sender", 0));
            } catch (JMSException refused) {
                assertThat(refused).hasMessageContaining("is full");
                return taken;
            }
        }
        return megabytes;
    }

    /** Gives an address another limit, until the result is closed. */
    private AutoCloseable limit(String address, int bytes) throws Exception {
        manager.manage("addAddressSettings", address, "{\"pageLimitBytes\": " + bytes + "}");
        return () -> manager.manage("removeAddressSettings", address);
    }

    private static long bytesOfLargeMessages() {
        File[] files =
                home.resolve("broker/scratch/data/largemessages").toFile().listFiles();
        return Stream.of(files).mapToLong(File::length).sum();
    }
}

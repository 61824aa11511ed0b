package dev.baton.manager.network.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.Failures;
import dev.baton.manager.cli.Await;
import dev.baton.schema.Assignment;
import jakarta.jms.JMSException;
import jakarta.jms.MessageConsumer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.api.core.client.ActiveMQClient;
import org.apache.activemq.artemis.api.core.client.ClientSessionFactory;
import org.apache.activemq.artemis.api.core.client.ServerLocator;
import org.apache.activemq.artemis.core.config.federation.FederationDownstreamConfiguration;
import org.apache.activemq.artemis.core.protocol.core.CoreRemotingConnection;
import org.apache.activemq.artemis.core.protocol.core.impl.ChannelImpl;
import org.apache.activemq.artemis.core.protocol.core.impl.wireformat.FederationDownstreamConnectMessage;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnectorFactory;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may do what, on any broker that Baton runs on. Ann, Bob and Cyd share a task, and Eve is not in it. */
abstract class RightsContract {
    // Every character here means something in an address or a selector.
    static final String TASK = "a.#*'::,b";

    final Assignment attempt = new Assignment();
    Party manager;
    Party client;
    Party ann;
    Party bob;
    Party cyd;
    Party eve;

    abstract BrokerAccess manager();

    abstract BrokerAccess client();

    abstract BrokerAccess agent(String name);

    /** Sends what Baton's own broker refuses, and a stock one takes and deals with in silence. */
    abstract void sendForbidden(ThrowingCallable send) throws Throwable;

    @BeforeEach
    void openAnAttempt() throws JMSException {
        manager = new Party(manager());
        client = new Party(client());
        ann = new Party(agent("ann"));
        bob = new Party(agent("bob"));
        cyd = new Party(agent("cyd"));
        eve = new Party(agent("eve"));
        attempt.put("task", TASK);
        attempt.put("roster", List.of("Ann", "Bob", "Cyd"));
        manager.client.openAttempt(attempt, List.of(ann.user, bob.user, cyd.user), true);
    }

    @AfterEach
    void closeIt() throws Exception {
        manager.empty(Addresses.DEAD_LETTERS);
        manager.client.closeAttempt(TASK, 0, 3);
        List.of(manager, client, ann, bob, cyd, eve).forEach(Party::close);
    }

    @Test
    void theAgentsOfATaskHearOneAnother() throws JMSException {
        say(ann, 0, topic(), "to all");
        say(ann, 0, queue(1), "to Bob");

        assertThat(bob.read(subscription(1))).isEqualTo("to all");
        assertThat(cyd.read(subscription(2))).isEqualTo("to all");
        assertThat(bob.read(inbox(1))).isEqualTo("to Bob");
    }

    @Test
    void anAgentCannotReadAnothersQueue() throws JMSException {
        bob.client.createQueue(Addresses.host(bob.user));

        assertRefused(() -> ann.listen(inbox(1)));
        assertRefused(() -> ann.browse(inbox(1)));
        assertRefused(() -> ann.listen(queue(1)));
        assertRefused(() -> ann.browse(queue(1)));
        assertRefused(() -> ann.listen(subscription(1)));
        assertRefused(() -> ann.listen(Addresses.host(bob.user)));
        assertRefused(() -> ann.listen(Addresses.MANAGER));
        assertRefused(() -> ann.listen("baton.requests"));
        assertRefused(() -> ann.listen(Addresses.DEAD_LETTERS));
    }

    @Test
    void theManagerAloneGetsACopyOfEachMessage() throws JMSException {
        for (String address : List.of(topic(), queue(1))) {
            say(ann, 0, address, "hello");

            for (Party party : List.of(ann, bob, cyd, eve, client)) {
                assertRefused(() -> party.listen(tap(address)));
                assertRefused(() -> party.browse(tap(address)));
            }
            assertThat(manager.read(tap(address))).isEqualTo("hello");
        }
        assertThat(bob.read(inbox(1))).isEqualTo("hello");
    }

    @Test
    void noAgentCanSpeakPastTheRecordingOrIntoItAlone() {
        for (String queue : List.of(inbox(1), subscription(1), tap(queue(1)), tap(topic()))) {
            assertRefused(() -> say(ann, 0, queue, "off the record"));
        }
    }

    @Test
    void nobodyCanListenToATaskThatItIsNotIn() {
        for (Party outsider : List.of(eve, client)) {
            assertRefused(() -> outsider.listen(topic()));
            assertRefused(() -> outsider.listen(subscription(0)));
            assertRefused(() -> outsider.listen(inbox(0)));
            assertRefused(() -> outsider.listen("baton.task.#"));
            assertRefused(() -> outsider.listen("#"));
        }
    }

    @Test
    void nobodyCanSpeakInATaskThatItIsNotIn() {
        assertRefused(() -> say(eve, 0, topic(), "hello"));
        assertRefused(() -> say(eve, 0, queue(1), "hello"));
    }

    @Test
    void whatAnAgentSendsUnderAnothersNameIsNotDelivered() throws Throwable {
        Map<String, Object> asCyd = Map.of("sender", 2, "JMSXUserID", cyd.user, "_AMQ_VALIDATED_USER", cyd.user);
        for (String address : List.of(topic(), queue(1))) {
            say(ann, 2, address, "forged");
            ann.send(address, new byte[500_000], Map.of("sender", 2));
            sendForbidden(() -> ann.send(address, "stamped".getBytes(UTF_8), asCyd));
            sendForbidden(() -> ann.send(address, new byte[500_000], asCyd));
            say(cyd, 2, address, "genuine");
        }

        assertThat(bob.read(subscription(1))).isEqualTo("genuine");
        assertThat(bob.read(inbox(1))).isEqualTo("genuine");
    }

    @Test
    void noHeaderGetsAMessagePastAFilterOrTheRecording() throws Throwable {
        // The id of each of the attempt's queues is among these.
        ByteBuffer ids = ByteBuffer.allocate(Long.BYTES * 5_000);
        LongStream.range(0, 5_000).forEach(ids::putLong);
        long later = System.currentTimeMillis() + 3_600_000;
        List<Consumer<Message>> headers = List.of(
                message -> message.putBytesProperty(Message.HDR_ROUTE_TO_IDS, ids.array()),
                message -> message.putBooleanProperty(Message.HDR_LARGE_COMPRESSED, true),
                message -> message.setScheduledDeliveryTime(later),
                message -> message.setExpiration(later));

        for (String address : List.of(topic(), queue(1))) {
            for (Consumer<Message> header : headers) {
                for (int sender : List.of(0, 2)) {
                    Consumer<Message> named = header.andThen(message -> message.putIntProperty("sender", sender));
                    sendForbidden(() -> ann.sendCore(address, "steered".getBytes(UTF_8), named));
                }
            }
            say(cyd, 2, address, "genuine");
        }

        for (String queue : List.of(subscription(1), inbox(1), tap(topic()), tap(queue(1)))) {
            assertThat(manager.waitingIn(queue.substring(queue.indexOf("::") + 2)))
                    .as(queue)
                    .isOne();
        }
        assertThat(bob.read(inbox(1))).isEqualTo("genuine");
    }

    @Test
    void everyPartyMaySendADeadLetter() throws Exception {
        for (Party party : List.of(manager, client, eve)) {
            party.send(Addresses.DEAD_LETTERS, "from " + party.user);

            assertThat(manager.read(Addresses.DEAD_LETTERS)).isEqualTo("from " + party.user);
        }
    }

    @Test
    void aClientTalksToTheManagerAlone() throws JMSException {
        ann.client.createQueue(Addresses.host(ann.user));
        client.client.createQueue("baton.client.2");
        try (MessageConsumer requests = manager.listen(Addresses.REQUESTS)) {
            client.send(Addresses.REQUESTS, "a query");
            assertThat(requests.receive().getStringProperty("JMSXUserID")).isEqualTo(client.user);
        }
        manager.send("baton.client.2", "a reply");
        assertThat(client.read("baton.client.2")).isEqualTo("a reply");

        String orders = Addresses.host(ann.user);
        for (String address :
                List.of(Addresses.MANAGER, orders, topic(), queue(0), "baton.client.2", "activemq.management")) {
            assertRefused(() -> client.send(address, "hello"));
        }
        for (String queue : List.of(Addresses.MANAGER, Addresses.REQUESTS, Addresses.DEAD_LETTERS, orders)) {
            assertRefused(() -> client.listen(queue));
        }
    }

    @Test
    void onlyItsOwnerCanMakeAQueueOnAnAddress() {
        String absent = Addresses.host("agent-absent");
        for (Party party : List.of(client, eve)) {
            for (String address :
                    List.of(absent, Addresses.MANAGER, topic(), "baton.task.next.0.all", "baton.#", "x")) {
                assertRefused(() -> party.createQueue(address, address + "-mine"));
                assertRefused(() -> party.core().createAddress(SimpleString.of(address), RoutingType.ANYCAST, false));
            }
        }
    }

    @Test
    void theManagerIsRefusedTheQueuesOfOthersButCanGrantItselfAnything() throws JMSException {
        say(ann, 0, queue(1), "to Bob");
        assertRefused(() -> manager.listen(inbox(1)));
        assertRefused(() -> say(manager, 0, topic(), "hello"));

        manager.client.closeAttempt(TASK, 0, 3);
        manager.client.openAttempt(attempt, List.of(manager.user, manager.user, cyd.user), true);

        say(manager, 0, queue(1), "to itself");
        assertThat(manager.read(inbox(1))).isEqualTo("to itself");
    }

    /** The request of CVE-2026-27446. The broker that it names is a port of this test's. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nobodyCanMakeTheBrokerFederate(boolean loggedIn) throws Exception {
        BrokerAccess access = client();
        try (ServerSocketChannel other =
                        ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
                ServerLocator locator = ActiveMQClient.createServerLocator(access.url());
                ClientSessionFactory connection = locator.createSessionFactory()) {
            if (loggedIn) {
                connection.createSession(access.user(), access.password(), false, true, true, false, 0);
            }
            CoreRemotingConnection wire = (CoreRemotingConnection) connection.getConnection();

            wire.getChannel(ChannelImpl.CHANNEL_ID.FEDERATION.id, -1)
                    .send(federationWith(other.socket().getLocalPort()));

            Await.until("the broker hangs up", wire::isDestroyed);
            other.configureBlocking(false);
            assertThat(other.accept()).isNull();
        }
    }

    @Test
    void theManagerIsToldWhoReallySentAMessage() throws Throwable {
        try (MessageConsumer inbox = manager.listen(Addresses.MANAGER)) {
            sendForbidden(() -> eve.send(Addresses.MANAGER, new byte[1], Map.of("JMSXUserID", ann.user)));
            eve.send(Addresses.MANAGER, "plain");

            assertThat(inbox.receive().getStringProperty("JMSXUserID")).isEqualTo(eve.user);
        }
    }

    @Test
    void anAgentCannotActAsTheManagerOrAClient() throws JMSException {
        ann.client.createQueue(Addresses.host(ann.user));
        client.client.createQueue("baton.client.1");

        assertRefused(() -> eve.send(Addresses.host(ann.user), "an order"));
        assertRefused(() -> eve.send("baton.client.1", "a reply"));
        assertRefused(() -> eve.listen("baton.client.1"));
        assertRefused(() -> eve.send("baton.requests", "a task"));
        assertRefused(() -> eve.client.createQueue(Addresses.host(bob.user)));
        assertRefused(() -> eve.client.closeAttempt(TASK, 0, 3));
        assertRefused(() -> eve.send("activemq.management", "a grant"));

        manager.send(Addresses.host(ann.user), "an order");
        assertThat(ann.read(Addresses.host(ann.user))).isEqualTo("an order");
    }

    @Test
    void rightsEndWithTheAttemptEvenIfAnAgentStillListens() throws JMSException {
        ann.listen(inbox(0));
        say(ann, 0, topic(), "cached as allowed");

        manager.client.closeAttempt(TASK, 0, 3);
        manager.client.openAttempt(attempt, List.of(eve.user, bob.user, cyd.user), true);

        assertRefused(() -> say(ann, 0, topic(), "late"));
        assertRefused(() -> ann.listen(inbox(0)));
    }

    @Test
    void aWrongPasswordIsRefused() {
        BrokerAccess real = agent("ann");

        assertRefused(() ->
                new Party(new BrokerAccess(real.url(), real.user(), agent("eve").password(), null)));
    }

    static void assertRefused(ThrowingCallable action) {
        assertThatThrownBy(action).extracting(Failures::rootCause).isInstanceOf(ActiveMQSecurityException.class);
    }

    private static FederationDownstreamConnectMessage federationWith(int port) {
        FederationDownstreamConfiguration downstream = new FederationDownstreamConfiguration().setName("other");
        downstream.setUpstreamConfiguration(new TransportConfiguration(
                NettyConnectorFactory.class.getName(), Map.of("host", "127.0.0.1", "port", port), "other"));
        FederationDownstreamConnectMessage request = new FederationDownstreamConnectMessage();
        request.setName("other");
        request.setStreamConfiguration(downstream);
        return request;
    }

    static void say(Party party, int seat, String address, String text) throws JMSException {
        party.send(address, text.getBytes(UTF_8), Map.of("task", TASK, "type", "Vote", "sender", seat));
    }

    String topic() {
        return Addresses.topic(attempt);
    }

    String queue(int seat) {
        return Addresses.queue(attempt, seat);
    }

    String inbox(int seat) {
        return queue(seat) + "::" + queue(seat);
    }

    static String tap(String address) {
        return address + "::" + address.replace("baton.task.", "baton.trace.");
    }

    String subscription(int seat) {
        return topic() + "::" + topic() + "." + seat;
    }
}

package dev.baton.manager.network.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.schema.Assignment;
import jakarta.jms.JMSException;
import jakarta.jms.JMSSecurityException;
import jakarta.jms.MessageConsumer;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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
    void closeIt() throws JMSException {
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
    void whatAnAgentSendsUnderAnothersNameIsNotDelivered() throws JMSException {
        Map<String, Object> asCyd = Map.of("sender", 2, "JMSXUserID", cyd.user, "_AMQ_VALIDATED_USER", cyd.user);
        for (String address : List.of(topic(), queue(1))) {
            ann.send(address, "forged".getBytes(UTF_8), asCyd);
            ann.send(address, new byte[500_000], asCyd);
            say(cyd, 2, address, "genuine");
        }

        assertThat(bob.read(subscription(1))).isEqualTo("genuine");
        assertThat(bob.read(inbox(1))).isEqualTo("genuine");
    }

    @Test
    void theManagerIsToldWhoReallySentAMessage() throws JMSException {
        try (MessageConsumer inbox = manager.listen(Addresses.MANAGER)) {
            eve.send(Addresses.MANAGER, new byte[1], Map.of("JMSXUserID", ann.user));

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
        assertThatThrownBy(action).isInstanceOf(JMSSecurityException.class);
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

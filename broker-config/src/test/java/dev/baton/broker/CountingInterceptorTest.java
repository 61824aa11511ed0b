package dev.baton.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CountingInterceptorTest {
    private static final String TOPIC = "baton.task.t.0.all";
    private static final String QUEUE = "baton.task.t.0.agent.1";

    private final EmbeddedBroker broker = new EmbeddedBroker(List.of());
    private TestClient client;

    @BeforeEach
    void startWithTwoReceivers() throws Exception {
        broker.start();
        client = new TestClient(broker);
        client.subscribe(TOPIC, TOPIC + ".1");
        client.subscribe(TOPIC, TOPIC + ".2");
        client.subscribe(QUEUE, QUEUE);
    }

    @AfterEach
    void stop() {
        client.close();
        broker.close();
    }

    @Test
    void countsByTaskTypeAndSender() throws Exception {
        client.send(TOPIC, "t", "Proposal", 0, 100);
        client.send(TOPIC, "t", "Vote", 0, 10);
        client.send(QUEUE, "t", "Vote", 2, 1);
        client.send(TOPIC, "another", "Vote", 0, 1000);

        Traffic traffic = broker.interceptor().traffic("t");

        assertThat(traffic.total()).isEqualTo(new Tally(3, 5, 111));
        assertThat(traffic.byType())
                .containsExactly(entry("Proposal", new Tally(1, 2, 100)), entry("Vote", new Tally(2, 3, 11)));
        assertThat(traffic.bySender()).containsExactly(entry(0, new Tally(2, 4, 110)), entry(2, new Tally(1, 1, 1)));
    }

    @Test
    void aMessageThatTravelsInChunksCountsOnceAndWhole() throws Exception {
        client.send(TOPIC, "t", "Proposal", 0, 1_000_000);

        assertThat(total()).isEqualTo(new Tally(1, 2, 1_000_000));
    }

    @Test
    void anOnlookerIsNoReceiver() throws Exception {
        client.subscribe(TOPIC, "recorder");
        client.send(TOPIC, "t", "Vote", 0, 10);

        assertThat(total()).isEqualTo(new Tally(1, 2, 10));
    }

    @Test
    void controlAndMalformedMessagesAreNotCounted() throws Exception {
        client.send("baton.manager", "t", "Report", 0, 10);
        client.send(TOPIC, "t", "Vote", "no number", 10);

        assertThat(total()).isEqualTo(Tally.ZERO);
    }

    @Test
    void aForgottenTaskStartsFromZero() throws Exception {
        client.send(TOPIC, "t", "Vote", 0, 10);
        broker.interceptor().forget("t");

        assertThat(total()).isEqualTo(Tally.ZERO);
    }

    private Tally total() {
        return broker.interceptor().traffic("t").total();
    }
}

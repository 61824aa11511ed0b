package dev.baton.manager.network.local;

import static dev.baton.manager.network.local.ScriptedAgent.assignments;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.hosting.Background;
import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.AvroCodec;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.manager.network.TaskResult;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the network looks like from inside the broker. */
class WireTest {
    private final List<Assignment> task = assignments("t", 2);

    @ParameterizedTest
    @ValueSource(ints = {10, 500_000})
    void aPluginSeesEveryByteThatIsCounted(int payloadBytes) throws Exception {
        Wiretap tap = new Wiretap();
        TaskResult result;
        try (LocalNetwork network = LocalNetwork.start(List.of(tap), assignment -> {
            ScriptedAgent player = new ScriptedAgent(assignment, 2);
            player.payload = "x".repeat(payloadBytes);
            return player;
        })) {
            result = network.run(task, Optional.empty(), progress -> {});
        }

        assertThat(tap.betweenAgents().stream().mapToLong(message -> message.body().length))
                .hasSize(6)
                .satisfies(sizes -> assertThat(
                                sizes.stream().mapToLong(Long::longValue).sum())
                        .isEqualTo(result.traffic().total().bytes()));
        Wiretap.Captured direct = tap.sentTo(Addresses.queue(task.get(0), 1)).get(1);
        assertThat(direct.properties())
                .containsAllEntriesOf(Map.of(
                        "task", "t",
                        "attempt", "0",
                        "round", "1",
                        "phase", "1",
                        "sender", "0",
                        "performative", "accept-proposal",
                        "type", "Linking"));
        assertThat(((Envelope) AvroCodec.forEnvelopes().decode(direct.body())).getReceiver())
                .isEqualTo(1);
    }

    @Test
    void unreadableMessagesBecomeDeadLettersAndHarmNoTask() throws Exception {
        CountDownLatch begun = new CountDownLatch(1);
        CountDownLatch polluted = new CountDownLatch(1);
        try (LocalServices parts = new LocalServices(List.of(), assignment -> {
                    begun.countDown();
                    ScriptedAgent.await(polluted);
                    return new ScriptedAgent(assignment, 5);
                });
                BrokerClient client = new BrokerClient(parts.broker.connector());
                JMSContext jms = client.connections().createContext()) {
            Future<TaskResult> running =
                    Background.call("task", () -> parts.run(task, Optional.empty(), Optional::empty, p -> {}));
            begun.await();
            String queue = Addresses.queue(task.get(0), 0);
            byte[] stranger = AvroCodec.forEnvelopes().encode(new ScriptedAgent(task.get(0), 1).envelope(9, 0));
            jms.createProducer()
                    .send(jms.createTopic(Addresses.topic(task.get(0))), new byte[] {1, 2, 3})
                    .send(jms.createTopic(queue), stranger)
                    .send(jms.createQueue(Addresses.host("local")), "text")
                    .send(jms.createQueue(Addresses.MANAGER), new ArrayList<>(List.of("an object message")));
            polluted.countDown();

            assertThat(running.get().ending().reports())
                    .as("%s", running.get().ending())
                    .isNotEmpty();
            JMSConsumer deadLetters = jms.createConsumer(jms.createQueue(Addresses.DEAD_LETTERS));
            List<String> reasons = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                Message letter = deadLetters.receive();
                reasons.add(letter.getStringProperty("reason"));
                if (letter.getStringProperty("origin").contains(queue)) {
                    assertThat(letter.getBody(byte[].class)).isEqualTo(stranger);
                }
            }
            assertThat(reasons).containsOnly("not in Avro's single-object encoding", "sender 9 is not in the roster");
        }
    }

    @Test
    void anEndedTaskLeavesNoQueueBehind() {
        List<ActiveMQServer> servers = new ArrayList<>();
        ActiveMQServerPlugin witness = new ActiveMQServerPlugin() {
            @Override
            public void registered(ActiveMQServer server) {
                servers.add(server);
            }
        };
        try (LocalNetwork network =
                LocalNetwork.start(List.of(witness), assignment -> new ScriptedAgent(assignment, 2))) {
            network.run(task, Optional.empty(), progress -> {});

            assertThat(servers.get(0).getPostOffice().getAllBindings())
                    .map(binding -> binding.getUniqueName().toString())
                    .contains(Addresses.MANAGER)
                    .noneMatch(queue -> queue.startsWith("baton.task."));
        }
    }
}

package dev.baton.manager.network.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.hosting.AgentHost;
import dev.baton.agent.hosting.Background;
import dev.baton.agent.hosting.HostIdentity;
import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.AvroCodec;
import dev.baton.agent.transport.CloseStack;
import dev.baton.agent.transport.ControlPlane;
import dev.baton.manager.cli.Await;
import dev.baton.manager.network.dispatch.Dispatcher;
import dev.baton.manager.network.dispatch.HostListener;
import dev.baton.manager.network.dispatch.RemoteTrafficCounter;
import dev.baton.manager.network.local.ScriptedAgent;
import dev.baton.manager.trace.TraceFile;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.Traces;
import dev.baton.schema.Answer;
import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.Denial;
import dev.baton.schema.Envelope;
import dev.baton.schema.Farewell;
import dev.baton.schema.Heartbeat;
import dev.baton.schema.News;
import dev.baton.schema.Outcome;
import dev.baton.schema.Query;
import dev.baton.schema.Survey;
import jakarta.jms.JMSException;
import jakarta.jms.MessageConsumer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What receivers check for themselves, where the broker's filters or rights have let a message through. */
abstract class ReceiversContract extends RightsContract {
    private static final HostListener NO_POOL = new HostListener() {
        @Override
        public void heard(String host, Heartbeat heartbeat) {}

        @Override
        public void left(String host) {}
    };

    @Test
    void neitherAnAgentNorTheTraceTakesAMessageForAnothersThatItsSenderDoesNotPlay(@TempDir Path folder)
            throws Exception {
        List<Assignment> roles = ScriptedAgent.assignments("unfiltered", 3);
        List<Party> hosts = List.of(ann, bob, cyd);
        List<Envelope> taken = new CopyOnWriteArrayList<>();
        CountDownLatch started = new CountDownLatch(hosts.size());
        TraceFile trace = TraceFile.named(folder.resolve("run.trace"), false);
        try (CloseStack opened = new CloseStack()) {
            Dispatcher dispatcher =
                    opened.keep(new Dispatcher(manager.client, new RemoteTrafficCounter(manager.client), NO_POOL));
            dispatcher.listen();
            for (Party host : hosts) {
                HostIdentity identity = new HostIdentity(host.user, host.user, Optional.empty());
                opened.keep(new AgentHost(identity, host.client, role -> new Listener(role, started, taken)))
                        .register();
            }
            List<String> logins = hosts.stream().map(host -> host.user).toList();
            Future<?> running = Background.call(
                    "attempt", () -> dispatcher.run(roles, logins, Optional.of(trace), Optional::empty, p -> {}));
            started.await();
            String toBob = Addresses.queue(roles.get(0), 1);
            for (String queue : List.of(toBob, toBob.replace("baton.task.", "baton.trace."))) {
                manager.manage("updateQueue", "{\"name\": \"" + queue + "\", \"filter-string\": \"\"}");
            }
            byte[] fromCyd = AvroCodec.forEnvelopes().encode(new ScriptedAgent(roles.get(2), 1).envelope(2, 1));

            ann.send(toBob, fromCyd, Map.of("sender", 2));
            assertThat(reasonForNotTaking(taken)).isEqualTo("it is not from sender 2, as it claims");

            cyd.send(toBob, fromCyd, Map.of("sender", 2));
            running.get();
        }

        assertThat(taken).map(Envelope::getSender).containsExactly(2);
        assertThat(Traces.read(trace.path()))
                .filteredOn(message -> message.receiver() == 1 && message.sender() != TraceMessage.MANAGER)
                .map(TraceMessage::sender)
                .containsExactly(TraceMessage.UNKNOWN, 2);
    }

    /** Each end listens on a queue to which the wrong kind of party may send. */
    @Test
    void theControlPlaneTakesEachMessageOnlyFromItsKindOfParty() throws Exception {
        Answer answer = new Answer(1L, new Denial("no", true));
        Query query = new Query("1", 1L, new Survey());

        assertThat(refusal(ControlPlane.Party.HOST, eve, new Cancel("t", 0))).endsWith("may send no Cancel");
        assertThat(refusal(ControlPlane.Party.CLIENT, client, answer)).endsWith("may send no Answer");
        assertThat(refusal(ControlPlane.Party.REQUEST_HANDLER, bob, query)).endsWith("may send no Query");
        assertThat(refusal(ControlPlane.Party.DISPATCHER, client, new News(client.user, new Farewell())))
                .endsWith("may send no News");
        assertThat(refusal(ControlPlane.Party.DISPATCHER, eve, new News(ann.user, new Farewell())))
                .isEqualTo(eve.user + " sent it under another's name");
    }

    private String refusal(ControlPlane.Party end, Party sender, SpecificRecord message) throws Exception {
        String queue = sender.equals(client) ? Addresses.REQUESTS : Addresses.MANAGER;
        List<SpecificRecord> taken = new CopyOnWriteArrayList<>();
        try (ControlPlane control =
                ControlPlane.handling(manager.client, end, queue, SpecificRecord.class, taken::add)) {
            control.listen();
            sender.send(
                    queue,
                    new BinaryMessageEncoder<>(AvroCodec.model(), message.getSchema())
                            .encode(message)
                            .array(),
                    Map.of());
            return reasonForNotTaking(taken);
        }
    }

    /** Waits for the message that was just sent to become a dead letter, and fails if it is taken instead. */
    private String reasonForNotTaking(List<?> taken) throws JMSException {
        Await.until("it is dealt with", () -> !taken.isEmpty() || manager.waitingIn(Addresses.DEAD_LETTERS) > 0);
        assertThat(taken).isEmpty();
        try (MessageConsumer deadLetters = manager.listen(Addresses.DEAD_LETTERS)) {
            return deadLetters.receive().getStringProperty("reason");
        }
    }

    /** Says nothing, and ends the task at the first message that it is handed. */
    private static final class Listener extends ScriptedAgent {
        private final CountDownLatch started;
        private final List<Envelope> taken;

        Listener(Assignment role, CountDownLatch started, List<Envelope> taken) {
            super(role, 1);
            this.started = started;
            this.taken = taken;
        }

        @Override
        public List<Envelope> start() {
            started.countDown();
            return List.of();
        }

        @Override
        public List<Envelope> receive(Envelope envelope) {
            taken.add(envelope);
            finish(Outcome.FAILED, "it has heard enough");
            return List.of();
        }
    }
}

package dev.baton.manager.network;

import dev.baton.agent.communication.AgentHost;
import dev.baton.agent.communication.AvroCodec;
import dev.baton.agent.communication.BrokerClient;
import dev.baton.agent.communication.HostIdentity;
import dev.baton.agent.communication.Parts;
import dev.baton.agent.communication.Player;
import dev.baton.broker.EmbeddedBroker;
import dev.baton.broker.Traffic;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Assignment;
import dev.baton.schema.Heartbeat;
import jakarta.jms.JMSException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerBasePlugin;

/** The broker, host and dispatcher of a {@link LocalNetwork}: started side by side, and stopped in reverse order. */
final class LocalParts implements AutoCloseable {
    private static final String HOST = "local";
    private static final long REGISTRATION_SECONDS = 60;

    final EmbeddedBroker broker;
    final AgentHost host;
    private final Dispatcher dispatcher;
    private final Parts parts = new Parts();

    LocalParts(List<ActiveMQServerBasePlugin> plugins, Function<Assignment, Player> players) throws Exception {
        broker = parts.keep(new EmbeddedBroker(plugins));
        Future<?> brokerStart = Background.call("baton-broker-start", () -> {
            broker.start();
            return broker;
        });
        // A broker must not be stopped while it is starting.
        parts.<AutoCloseable>keep(brokerStart::get);
        try {
            TransportConfiguration connector = broker.connector();
            HostIdentity identity = new HostIdentity(HOST, HOST, Optional.empty());
            host = parts.keep(new AgentHost(identity, parts.keep(new BrokerClient(connector)), players));
            BrokerClient client = parts.keep(new BrokerClient(connector));
            OneHost hosts = new OneHost(new CompletableFuture<>());
            dispatcher = parts.keep(new Dispatcher(client, new EmbeddedCounts(broker), hosts));
            brokerStart.get();
            // Connecting leaves a core idle, and the agents will need this.
            var unusedCodec = Background.call("baton-codec-start", AvroCodec::forEnvelopes);
            var unusedLoss = dispatcher.listen();
            var unusedHostLoss = host.register();
            hosts.registered().get(REGISTRATION_SECONDS, TimeUnit.SECONDS);
        } catch (Throwable failure) {
            close();
            throw failure;
        }
    }

    /** Runs one attempt, with all its roles on the one host. */
    TaskResult run(
            List<Assignment> assignments,
            Optional<TraceFile> trace,
            Supplier<Optional<Ending>> interruption,
            Consumer<TaskProgress> listener)
            throws JMSException {
        return dispatcher.run(
                assignments, Collections.nCopies(assignments.size(), HOST), trace, interruption, listener);
    }

    @Override
    public void close() {
        parts.close();
    }

    private record OneHost(CompletableFuture<String> registered) implements Hosts {
        @Override
        public void heard(String host, Heartbeat heartbeat) {
            registered.complete(host);
        }

        @Override
        public void left(String host) {}
    }

    private record EmbeddedCounts(EmbeddedBroker broker) implements Counts {
        @Override
        public Optional<Traffic> traffic(String task) {
            return Optional.of(broker.interceptor().traffic(task));
        }

        @Override
        public void forget(String task) {
            broker.interceptor().forget(task);
        }
    }
}

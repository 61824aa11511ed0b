package dev.baton.manager.network.local;

import dev.baton.agent.hosting.AgentHost;
import dev.baton.agent.hosting.Background;
import dev.baton.agent.hosting.HostIdentity;
import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.transport.AvroCodec;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.EmbeddedBroker;
import dev.baton.broker.Traffic;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.dispatch.Dispatcher;
import dev.baton.manager.network.dispatch.HostListener;
import dev.baton.manager.network.dispatch.TrafficCounter;
import dev.baton.manager.plan.Ending;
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
final class LocalServices implements AutoCloseable {
    private static final String HOST = "local";
    private static final long REGISTRATION_SECONDS = 60;

    final EmbeddedBroker broker;
    final AgentHost host;
    private final Dispatcher dispatcher;
    private final CloseStack opened = new CloseStack();

    LocalServices(List<ActiveMQServerBasePlugin> plugins, Function<Assignment, LockStepAgent> agentFactory)
            throws Exception {
        broker = opened.keep(new EmbeddedBroker(plugins));
        Future<?> brokerStart = Background.call("baton-broker-start", () -> {
            broker.start();
            return broker;
        });
        // A broker must not be stopped while it is starting.
        opened.<AutoCloseable>keep(brokerStart::get);
        try {
            TransportConfiguration connector = broker.connector();
            HostIdentity identity = new HostIdentity(HOST, HOST, Optional.empty());
            host = opened.keep(new AgentHost(identity, opened.keep(new BrokerClient(connector)), agentFactory));
            BrokerClient client = opened.keep(new BrokerClient(connector));
            OneHost hosts = new OneHost(new CompletableFuture<>());
            dispatcher = opened.keep(new Dispatcher(client, new EmbeddedTrafficCounter(broker), hosts));
            brokerStart.get();
            // Connecting leaves a core idle, and the agents will need this.
            var unusedCodec = Background.call("baton-codec-start", AvroCodec::forEnvelopes);
            dispatcher.listen();
            host.register();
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
        opened.close();
    }

    private record OneHost(CompletableFuture<String> registered) implements HostListener {
        @Override
        public void heard(String host, Heartbeat heartbeat) {
            registered.complete(host);
        }

        @Override
        public void left(String host) {}
    }

    private record EmbeddedTrafficCounter(EmbeddedBroker broker) implements TrafficCounter {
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

package dev.baton.manager.network;

import dev.baton.agent.communication.AgentHost;
import dev.baton.agent.communication.BrokerClient;
import dev.baton.agent.communication.Player;
import dev.baton.broker.EmbeddedBroker;
import dev.baton.schema.Assignment;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerBasePlugin;
import org.slf4j.LoggerFactory;

/** The broker, host and dispatcher of a {@link LocalNetwork}: started side by side, and stopped in reverse order. */
final class LocalParts implements AutoCloseable {
    private static final long REGISTRATION_SECONDS = 60;

    final EmbeddedBroker broker;
    final AgentHost host;
    final Dispatcher dispatcher;
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    LocalParts(List<ActiveMQServerBasePlugin> plugins, Function<Assignment, Player> players) throws Exception {
        broker = new EmbeddedBroker(plugins);
        Future<?> brokerStart = Background.call("baton-broker-start", () -> {
            broker.start();
            return broker;
        });
        opened.push(broker);
        // A broker must not be stopped while it is starting.
        opened.push(brokerStart::get);
        try {
            TransportConfiguration connector = broker.connector();
            host = keep(new AgentHost("local", keep(new BrokerClient(connector)), players));
            dispatcher = keep(new Dispatcher(keep(new BrokerClient(connector))));
            brokerStart.get();
            Future<?> registered = dispatcher.listen();
            host.register();
            registered.get(REGISTRATION_SECONDS, TimeUnit.SECONDS);
        } catch (Throwable failure) {
            close();
            throw failure;
        }
    }

    @Override
    public void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception e) {
                LoggerFactory.getLogger(LocalParts.class).warn("A part of the network did not stop cleanly", e);
            }
        }
    }

    private <T extends AutoCloseable> T keep(T part) {
        opened.push(part);
        return part;
    }
}

package dev.baton.broker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import javax.management.MBeanServerFactory;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.remoting.impl.invm.InVMAcceptorFactory;
import org.apache.activemq.artemis.core.remoting.impl.invm.InVMConnector;
import org.apache.activemq.artemis.core.remoting.impl.invm.InVMConnectorFactory;
import org.apache.activemq.artemis.core.remoting.impl.invm.InVMRegistry;
import org.apache.activemq.artemis.core.remoting.impl.invm.TransportConstants;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.impl.ActiveMQServerImpl;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerBasePlugin;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.jspecify.annotations.Nullable;

/**
 * The broker of {@code broker.xml} inside this JVM. It opens no port and writes no file, and any number can run side by
 * side.
 */
public final class EmbeddedBroker implements AutoCloseable {
    private final List<ActiveMQServerBasePlugin> plugins;
    // Artemis tells the brokers of one JVM apart by this number.
    private final Map<String, Object> endpoint = Map.of(
            TransportConstants.SERVER_ID_PROP_NAME, ThreadLocalRandom.current().nextInt(1, Integer.MAX_VALUE));
    private volatile @Nullable ActiveMQServer server;

    /** A broker with these plugins beside those of {@code broker.xml}. All the slow work is left to {@link #start}. */
    public EmbeddedBroker(List<ActiveMQServerBasePlugin> plugins) {
        this.plugins = List.copyOf(plugins);
    }

    public void start() throws Exception {
        Configuration configuration = confineToThisJvm(BrokerXml.read());
        configuration.registerBrokerPlugins(plugins);
        // Given no MBean server, Artemis starts the platform's, which is slow, even with JMX off.
        ActiveMQServer starting = new ActiveMQServerImpl(configuration, MBeanServerFactory.newMBeanServer(), null);
        server = starting;
        starting.start();
        if (!starting.isActive()) {
            throw new IllegalStateException("The embedded broker did not start");
        }
    }

    /** How a client in this JVM reaches the broker. It is known before the start. */
    public TransportConfiguration connector() {
        return new TransportConfiguration(InVMConnectorFactory.class.getName(), endpoint);
    }

    public CountingInterceptor interceptor() {
        return CountingInterceptor.of(Objects.requireNonNull(server, "The broker has not started"));
    }

    @Override
    @SuppressWarnings("LockOnNonEnclosingClassLiteral")
    public void close() {
        ActiveMQServer started = server;
        try {
            if (started != null) {
                started.stop();
            }
        } catch (Exception e) {
            throw new IllegalStateException("The embedded broker did not stop", e);
        }
        // All in-VM clients share one pool, whose idle threads would keep the JVM alive for a minute. The lock is
        // the one under which a new client takes the pool.
        synchronized (InVMConnector.class) {
            if (InVMRegistry.instance.size() == 0) {
                InVMConnector.resetThreadPool();
            }
        }
    }

    private Configuration confineToThisJvm(Configuration configuration) {
        Map<String, Object> acceptor = new HashMap<>(endpoint);
        // The thread that routes a message also delivers it, which saves a hand-off for each receiver.
        acceptor.put(TransportConstants.DIRECT_DELIVER, true);
        // The other plugins guard against parties that this broker does not have.
        List.copyOf(configuration.getBrokerPlugins()).stream()
                .filter(plugin -> !(plugin instanceof CountingInterceptor))
                .forEach(configuration::unRegisterBrokerPlugin);
        // There is no disk to page to.
        configuration.getAddressSettings().values().stream()
                .filter(settings -> settings.getAddressFullMessagePolicy() == AddressFullMessagePolicy.PAGE)
                .forEach(settings -> settings.setAddressFullMessagePolicy(AddressFullMessagePolicy.BLOCK));
        return configuration
                .setGlobalMaxSize(Runtime.getRuntime().maxMemory() / 2)
                .clearAcceptorConfigurations()
                .addAcceptorConfiguration(new TransportConfiguration(InVMAcceptorFactory.class.getName(), acceptor))
                .setSecurityEnabled(false)
                .setPersistenceEnabled(false)
                // It would take a long garbage collection for a deadlock.
                .setCriticalAnalyzer(false);
    }
}

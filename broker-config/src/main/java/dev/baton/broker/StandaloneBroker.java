package dev.baton.broker;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.management.MBeanServerFactory;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyAcceptorFactory;
import org.apache.activemq.artemis.core.remoting.impl.netty.TransportConstants;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ServiceRegistry;
import org.apache.activemq.artemis.core.server.impl.ActiveMQServerImpl;
import org.apache.activemq.artemis.core.server.impl.ServiceRegistryImpl;
import org.apache.activemq.artemis.utils.ActiveMQThreadFactory;
import org.slf4j.LoggerFactory;

/** The broker of {@code broker.xml} on a port, with logins: alone, or as one of a pair. */
public final class StandaloneBroker implements AutoCloseable {
    private static final String ACCEPTOR = "baton";
    private static final int PAGING_THREADS = 5;
    private static final long IDLE_SECONDS = 5;

    /** What the broker holds at one moment. */
    public record Load(int connections, long queues, long messages, long bytesInMemory) {}

    private final BrokerSettings settings;
    private final PagingFolder paging;
    private final ActiveMQServer server;
    private final Activation activation;
    private volatile boolean standingBy = true;

    private StandaloneBroker(BrokerSettings settings, BrokerRole role, PagingFolder paging, ActiveMQServer server) {
        this.settings = settings;
        this.paging = paging;
        this.server = server;
        activation = new Activation(server, role, ACCEPTOR);
    }

    /**
     * Returns once the broker is listening.
     *
     * @throws IOException with a reason for the user, such as a port that is taken
     */
    public static StandaloneBroker start(BrokerSettings settings) throws IOException {
        StandaloneBroker broker = standBy(settings, BrokerRole.ALONE);
        broker.awaitListening();
        return broker;
    }

    /** Starts a broker in any role, without waiting for its turn. {@link #awaitListening} must follow. */
    public static StandaloneBroker standBy(BrokerSettings settings, BrokerRole role) throws IOException {
        Logins logins = Logins.in(settings.home());
        PagingFolder paging = new PagingFolder(settings.home(), role);
        try {
            logins.publish(settings.home());
            ServiceRegistry services = new ServiceRegistryImpl();
            services.setPageExecutorService(pagingThreads());

            ActiveMQServer server = new ActiveMQServerImpl(
                    configure(settings, role, paging),
                    MBeanServerFactory.newMBeanServer(),
                    new LoginSecurityManager(logins),
                    null,
                    services);
            if (settings.isExposed()) {
                LoggerFactory.getLogger(StandaloneBroker.class)
                        .warn("Listening beyond loopback without TLS: passwords and messages travel in the clear");
            }
            StandaloneBroker broker = new StandaloneBroker(settings, role, paging, server);
            broker.startServer();
            return broker;
        } catch (Exception e) {
            paging.close();
            throw cannotListen(settings, e);
        }
    }

    /** Returns once the broker listens, which one of a pair does only while the other does not. Closes it if that fails. */
    public void awaitListening() throws IOException {
        try {
            activation.await();
            standingBy = false;
        } catch (Exception e) {
            close();
            throw cannotListen(settings, e);
        }
    }

    /** Whether it waits for its turn. */
    public boolean isStandingBy() {
        return standingBy;
    }

    /** Where it listens, with the port that it was given. */
    public String url() {
        String host = settings.bind().contains(":") ? "[" + settings.bind() + "]" : settings.bind();
        int port = server.getRemotingService().getAcceptor(ACCEPTOR).getActualPort();
        return (settings.tls() == null ? "tcp" : "tls") + "://" + host + ":" + port;
    }

    /** False while it stands by, and once it has been closed or has stopped itself after a disk error. */
    public boolean isRunning() {
        return server.isActive();
    }

    public void onFailure(Runnable listener) {
        server.registerIOCriticalErrorListener((cause, message, file) -> listener.run());
    }

    /** All that agents have sent to one another since the start. */
    public Tally traffic() {
        return CountingInterceptor.of(server).total();
    }

    public Load load() {
        if (!isRunning()) {
            return new Load(0, 0, 0, 0);
        }
        return new Load(
                server.getConnectionCount(),
                server.getPostOffice().getAllBindings().count(),
                server.getTotalMessageCount(),
                server.getPagingManager().getGlobalSize());
    }

    @Override
    public synchronized void close() {
        try (paging) {
            if (server.isActive()) {
                // Artemis would announce each session that it closes, and warn that it has stopped too far to do so.
                server.getManagementService().enableNotifications(false);
            }
            server.stop();
        } catch (Exception e) {
            throw new IllegalStateException("The broker did not stop", e);
        }
    }

    private static Configuration configure(BrokerSettings settings, BrokerRole role, PagingFolder paging)
            throws Exception {
        Configuration configuration = role.configuration(settings.home());
        configuration.setBrokerInstance(paging.folder().toFile());
        // Artemis has a user for its clusters who may do anything, and whose default password is in its manual.
        configuration.setClusterPassword(SecretFiles.random());
        configuration.registerBrokerPlugin(new SizeLimit(settings.maxMessageBytes()));
        configuration.registerBrokerPlugin(new SilentRefusals());
        return configuration.addAcceptorConfiguration(acceptor(settings));
    }

    private static TransportConfiguration acceptor(BrokerSettings settings) {
        Map<String, Object> parameters = new HashMap<>();
        parameters.put(TransportConstants.HOST_PROP_NAME, settings.bind());
        parameters.put(TransportConstants.PORT_PROP_NAME, settings.port());
        parameters.put(TransportConstants.PROTOCOLS_PROP_NAME, "CORE");
        BrokerSettings.Tls tls = settings.tls();
        if (tls != null) {
            parameters.put(TransportConstants.SSL_ENABLED_PROP_NAME, true);
            parameters.put(
                    TransportConstants.KEYSTORE_PATH_PROP_NAME,
                    tls.keyStore().toAbsolutePath().toString());
            parameters.put(TransportConstants.KEYSTORE_PASSWORD_PROP_NAME, tls.password());
        }
        return new TransportConfiguration(NettyAcceptorFactory.class.getName(), parameters, ACCEPTOR);
    }

    /** Artemis's own pool throws at the tasks that a stop right after a queue's removal leaves. This one drops them. */
    private static ExecutorService pagingThreads() {
        ThreadPoolExecutor threads = new ThreadPoolExecutor(
                PAGING_THREADS,
                PAGING_THREADS,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                new ActiveMQThreadFactory("paging", true, StandaloneBroker.class.getClassLoader()),
                new ThreadPoolExecutor.DiscardPolicy());
        threads.allowCoreThreadTimeOut(true);
        return threads;
    }

    private void startServer() throws Exception {
        try {
            server.start();
        } catch (Exception e) {
            server.stop();
            throw e;
        }
    }

    private static IOException cannotListen(BrokerSettings settings, Exception cause) {
        return new IOException(
                "cannot listen on " + settings.bind() + ":" + settings.port() + ": " + rootMessage(cause), cause);
    }

    private static String rootMessage(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return rootMessage(cause);
        }
        return failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
    }
}

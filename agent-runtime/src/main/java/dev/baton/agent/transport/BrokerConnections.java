package dev.baton.agent.transport;

import jakarta.jms.Connection;
import jakarta.jms.JMSException;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.client.ClientSessionFactory;
import org.apache.activemq.artemis.jms.client.ActiveMQConnection;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.jspecify.annotations.Nullable;

/** Makes connections to one broker, on threads of its own, and puts each under a {@link ConnectionWatch}. */
@SuppressWarnings({"serial", "ExternalizableWithoutPublicNoArgConstructor"}) // It is never serialized.
final class BrokerConnections extends ActiveMQConnectionFactory {
    private static final int UNBOUNDED = -1;
    private static final long CALL_MILLIS = 10_000;
    private static final long PING_MILLIS = 2_000;
    private static final long SILENCE_MILLIS = 15_000;

    /** Null for a broker in this JVM. */
    private final @Nullable ConnectionWatch watch;

    private BrokerConnections(TransportConfiguration connector, @Nullable ConnectionWatch watch) {
        super(/* ha= */ false, connector);
        this.watch = watch;
        setUseGlobalPools(false);
        setThreadPoolMaxSize(UNBOUNDED);
    }

    static BrokerConnections inThisJvm(TransportConfiguration connector) {
        return new BrokerConnections(connector, null);
    }

    static BrokerConnections to(BrokerAccess access, ConnectionWatch watch) {
        BrokerConnections connections = new BrokerConnections(access.connector(), watch);
        connections.setUser(access.user()).setPassword(access.password());
        // An attempt's queues are on one broker, so the other members of its cluster are of no use.
        connections.setUseTopologyForLoadBalancing(false);
        connections.setCallTimeout(CALL_MILLIS);
        connections.setClientFailureCheckPeriod(PING_MILLIS);
        connections.setConnectionTTL(SILENCE_MILLIS);
        return connections;
    }

    BrokerConnections tunedForRounds() {
        // Agents plan on the threads that deliver to them. With one for each core, a barrier wakes few threads.
        setThreadPoolMaxSize(Math.max(2, Runtime.getRuntime().availableProcessors()));
        // No agent gets more than a phase ahead of another, which bounds the traffic without any credit messages.
        setProducerWindowSize(UNBOUNDED);
        setConsumerWindowSize(UNBOUNDED);
        return this;
    }

    /** A session of Artemis's own API, on a new connection. */
    ClientSession openCoreSession() throws Exception {
        requireNotLost();
        ClientSessionFactory connection = watched(getServerLocator().createSessionFactory());
        try {
            return connection.createSession(getUser(), getPassword(), false, true, true, /* preAcknowledge= */ true, 0);
        } catch (Exception e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public Connection createConnection() throws JMSException {
        requireNotLost();
        ActiveMQConnection connection = (ActiveMQConnection) super.createConnection();
        watched(connection.getSessionFactory());
        return connection;
    }

    private ClientSessionFactory watched(ClientSessionFactory connection) {
        if (watch != null) {
            watch.add(connection);
        }
        return connection;
    }

    /** Spring would replace a broken connection unasked, with one that lacks the queues of the first. */
    private void requireNotLost() throws JMSException {
        if (watch != null && watch.lost().isDone()) {
            throw Failures.asJms(watch.lost().join());
        }
    }
}

package dev.baton.agent.transport;

import dev.baton.schema.Assignment;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSException;
import jakarta.jms.JMSSecurityException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.client.ClientSessionFactory;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.jspecify.annotations.Nullable;

/**
 * A party's way to the broker: JMS connections, and what JMS leaves out, which is the making of queues and the granting
 * of rights. It connects on first use, and its JMS connections do not reconnect.
 */
public final class BrokerClient implements AutoCloseable {
    private static final String MANAGER_ROLE = "baton-manager";
    private static final int UNBOUNDED = -1;
    private static final long CALL_MILLIS = 10_000;
    private static final long PING_MILLIS = 5_000;
    private static final long SILENCE_MILLIS = 15_000;

    private final @Nullable BrokerAccess access;
    private final ActiveMQConnectionFactory control;
    private final ActiveMQConnectionFactory rounds;
    private @Nullable ClientSession session;
    private @Nullable AdminSession admin;

    /** For a broker in this JVM, which has no logins. */
    public BrokerClient(TransportConfiguration connector) {
        this(List.of(connector), null);
    }

    public BrokerClient(BrokerAccess access) {
        this(access.connectors(), access);
    }

    private BrokerClient(List<TransportConfiguration> connectors, @Nullable BrokerAccess access) {
        this.access = access;
        control = factory(connectors, access, UNBOUNDED);
        // Agents plan on the threads that deliver to them. With one for each core, a barrier wakes few threads.
        rounds = factory(connectors, access, Math.max(2, Runtime.getRuntime().availableProcessors()));
        // No agent gets more than a phase ahead of another, which bounds the traffic without any credit messages.
        rounds.setProducerWindowSize(UNBOUNDED);
        rounds.setConsumerWindowSize(UNBOUNDED);
    }

    /** Connections for the control plane, whose threads no busy agent can take. */
    public ConnectionFactory connections() {
        return control;
    }

    public ConnectionFactory connectionsForRounds() {
        return rounds;
    }

    /** Makes a queue for one consumer, which lasts until this client is closed or lost. Fails if the name is taken. */
    public synchronized void createQueue(String name) throws JMSException {
        try {
            session()
                    .createQueue(QueueConfiguration.of(name)
                            .setRoutingType(RoutingType.ANYCAST)
                            .setDurable(false)
                            .setTemporary(true)
                            .setMaxConsumers(1)
                            .setAutoCreateAddress(true));
        } catch (Exception e) {
            throw failure(e);
        }
    }

    /**
     * Marks the broker as served from one task store, until this client is closed or lost. The mark is a queue that gets
     * no messages, with the store's name in its filter.
     *
     * @param store letters and digits
     * @return the store whose mark is there already, if there is one
     */
    public synchronized Optional<String> claimAsManager(String store) throws JMSException {
        try {
            ClientSession.QueueQuery mark = session().queueQuery(SimpleString.of(Addresses.CLAIM));
            if (mark.isExists()) {
                // A stock broker lets a client give this name to a queue on its own address, and that is no mark.
                return Optional.of(String.valueOf(mark.getFilterString()).replaceAll("^store = '|'$", ""))
                        .filter(holder -> mark.getAddress().toString().equals(Addresses.CLAIM));
            }
            session()
                    .createQueue(QueueConfiguration.of(Addresses.CLAIM)
                            .setRoutingType(RoutingType.ANYCAST)
                            .setFilterString("store = '" + store + "'")
                            .setDurable(false)
                            .setTemporary(true)
                            .setAutoCreateAddress(true));
            return Optional.empty();
        } catch (Exception e) {
            throw failure(e);
        }
    }

    /**
     * Makes an attempt's topic and queues, and opens them to its agents alone. Doing so before any agent starts means
     * that none can subscribe late.
     *
     * @param hostBySeat the login that plays each role of the roster
     * @param tapped whether to make the queues of a {@link TaskTap} too
     */
    public synchronized void openAttempt(Assignment any, List<String> hostBySeat, boolean tapped) throws JMSException {
        AttemptLayout layout = new AttemptLayout(
                any.getTask(), any.getAttempt(), any.getRoster().size(), tapped);
        try {
            for (QueueConfiguration queue : access == null ? layout.queues() : layout.queuesFor(hostBySeat)) {
                session().createQueue(queue);
            }
            if (access != null) {
                for (AttemptLayout.Grant grant : layout.grantsFor(hostBySeat, MANAGER_ROLE)) {
                    String send = String.join(",", grant.senders());
                    String consume = String.join(",", grant.readers());
                    admin().call("addSecuritySettings", grant.match(), send, consume, "", "", "", "", "");
                }
            }
        } catch (Exception e) {
            throw failure(e);
        }
    }

    /**
     * Removes whatever is left of an attempt: rights, addresses, queues and unread messages. Only on a broker in this JVM
     * must its agents have stopped.
     */
    public synchronized void closeAttempt(String task, int attempt, int seats) throws JMSException {
        AttemptLayout layout = new AttemptLayout(task, attempt, seats, /* tapped= */ true);
        try {
            if (access == null) {
                for (QueueConfiguration queue : layout.queues()) {
                    if (session().queueQuery(queue.getName()).isExists()) {
                        session().deleteQueue(queue.getName());
                    }
                }
                return;
            }
            for (String match : layout.grantMatches()) {
                admin().call("removeSecuritySettings", match);
            }
            for (String address : layout.addresses()) {
                if (session().addressQuery(SimpleString.of(address)).isExists()) {
                    admin().call("deleteAddress", address, true);
                }
            }
        } catch (Exception e) {
            throw failure(e);
        }
    }

    synchronized boolean holdsMessages(String queue) throws JMSException {
        try {
            return session().queueQuery(SimpleString.of(queue)).getMessageCount() > 0;
        } catch (Exception e) {
            throw failure(e);
        }
    }

    /** Sends a message through the broker's plugins and back. Only the manager may. */
    public synchronized Message echo(Consumer<Message> content) throws JMSException {
        try {
            return admin().echo(content);
        } catch (Exception e) {
            throw failure(e);
        }
    }

    /** Closes every connection that came from here. */
    @Override
    public void close() {
        rounds.close();
        control.close();
    }

    private ClientSession session() throws Exception {
        if (session == null) {
            ClientSessionFactory connection = control.getServerLocator().createSessionFactory();
            try {
                session = connection.createSession(
                        control.getUser(), control.getPassword(), false, true, true, /* preAcknowledge= */ true, 0);
            } catch (Exception e) {
                connection.close();
                throw e;
            }
        }
        return session;
    }

    private AdminSession admin() throws Exception {
        if (admin == null) {
            admin = new AdminSession(session());
        }
        return admin;
    }

    private JMSException failure(Exception cause) {
        admin = null;
        String text = String.valueOf(cause.getMessage());
        JMSException failure =
                cause instanceof ActiveMQSecurityException ? new JMSSecurityException(text) : new JMSException(text);
        failure.initCause(cause);
        return failure;
    }

    private static ActiveMQConnectionFactory factory(
            List<TransportConfiguration> connectors, @Nullable BrokerAccess access, int threads) {
        ActiveMQConnectionFactory factory =
                new ActiveMQConnectionFactory(false, connectors.toArray(TransportConfiguration[]::new));
        factory.setUseGlobalPools(false);
        factory.setThreadPoolMaxSize(threads);
        if (access != null) {
            factory.setUser(access.user()).setPassword(access.password());
            // An attempt's queues are on one broker, so the other members of its cluster are of no use.
            factory.setUseTopologyForLoadBalancing(false);
            factory.setCallTimeout(CALL_MILLIS);
            factory.setClientFailureCheckPeriod(PING_MILLIS);
            factory.setConnectionTTL(SILENCE_MILLIS);
        }
        return factory;
    }
}

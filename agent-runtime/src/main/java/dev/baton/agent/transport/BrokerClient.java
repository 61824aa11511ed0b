package dev.baton.agent.transport;

import dev.baton.schema.Assignment;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.activemq.artemis.api.core.ActiveMQConnectionTimedOutException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.jspecify.annotations.Nullable;

/**
 * A party's way to the broker: JMS connections, and what JMS leaves out, which is the making of queues and the granting
 * of rights. It connects on first use, always to the same broker, and once it is {@link #lost} never again.
 */
public final class BrokerClient implements AutoCloseable {
    private static final String MANAGER_ROLE = "baton-manager";

    /** A broker that has not answered for this long counts as away, although its connections are kept a while longer. */
    private static final Duration SILENCE = Duration.ofSeconds(5);

    private final @Nullable BrokerAccess access;
    private final ConnectionWatch watch = new ConnectionWatch();
    private final BrokerConnections control;
    private final BrokerConnections rounds;
    private final Object probing = new Object();
    private volatile long lastAnswerNanos = System.nanoTime();
    private @Nullable ClientSession probe;
    private @Nullable ClientSession session;
    private @Nullable AdminSession admin;

    /** For a broker in this JVM, which has no logins and cannot be lost. */
    public BrokerClient(TransportConfiguration connector) {
        access = null;
        control = BrokerConnections.inThisJvm(connector);
        rounds = BrokerConnections.inThisJvm(connector).tunedForRounds();
    }

    /** For one broker in another process. {@link BrokerChoice} takes a list. */
    public BrokerClient(BrokerAccess access) {
        this.access = access;
        control = BrokerConnections.to(access, watch);
        rounds = BrokerConnections.to(access, watch).tunedForRounds();
    }

    /** Connections for the control plane, whose threads no busy agent can take. */
    public ConnectionFactory connections() {
        return control;
    }

    public ConnectionFactory connectionsForRounds() {
        return rounds;
    }

    /** Completes with the cause when any connection breaks, which ends them all. The client is then only good for closing. */
    public CompletableFuture<Throwable> lost() {
        return watch.lost();
    }

    /** Whether the broker has answered in the last few seconds. A {@link Reconnection} asks it every second. */
    public boolean isAnswering() {
        return !lost().isDone() && System.nanoTime() - lastAnswerNanos < SILENCE.toNanos();
    }

    /** A broker in this JVM has no logins and no limit on size. */
    boolean mayRefuse() {
        return access != null;
    }

    /** Asks whether a manager listens at this broker. The question does not wait behind this client's other calls. */
    boolean hasManager() throws JMSException {
        synchronized (probing) {
            try {
                if (probe == null) {
                    probe = control.openCoreSession();
                }
                int managers =
                        probe.queueQuery(SimpleString.of(Addresses.MANAGER)).getConsumerCount();
                lastAnswerNanos = System.nanoTime();
                return managers > 0;
            } catch (Exception e) {
                watch.lose(e);
                throw Failures.asJms(e);
            }
        }
    }

    @Override
    public String toString() {
        return access == null ? "the broker in this JVM" : access.url();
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
            session = control.openCoreSession();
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
        if (access != null && cause instanceof ActiveMQConnectionTimedOutException) {
            watch.lose(cause);
        }
        return Failures.asJms(cause);
    }
}

package dev.baton.agent.communication;

import dev.baton.schema.Assignment;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSException;
import java.util.ArrayList;
import java.util.List;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.client.ClientSessionFactory;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;

/** A host's or a manager's way to the broker: JMS connections, and the making of queues, which JMS leaves out. */
public final class BrokerClient implements AutoCloseable {
    private static final int UNBOUNDED = -1;

    private final ActiveMQConnectionFactory control;
    private final ActiveMQConnectionFactory rounds;

    public BrokerClient(TransportConfiguration connector) {
        control = factory(connector, UNBOUNDED);
        // Agents plan on the threads that deliver to them. With one for each core, a barrier wakes few threads.
        rounds = factory(connector, Math.max(2, Runtime.getRuntime().availableProcessors()));
        // No agent gets more than a phase ahead of another, which bounds the traffic without any credit messages.
        rounds.setProducerWindowSize(UNBOUNDED);
        rounds.setConsumerWindowSize(UNBOUNDED);
    }

    /** Connections for the control plane, whose threads no busy agent can take. */
    public ConnectionFactory connections() {
        return control;
    }

    ConnectionFactory connectionsForRounds() {
        return rounds;
    }

    /** Makes an attempt's topic and queues. Doing so before any agent starts means that none can subscribe late. */
    public void createTaskQueues(Assignment attempt) throws JMSException {
        administer(session -> {
            for (QueueConfiguration queue : taskQueues(attempt)) {
                session.createQueue(queue);
            }
        });
    }

    /** Removes an attempt's queues, with their unread messages. Its agents must have stopped. */
    public void deleteTaskQueues(Assignment attempt) throws JMSException {
        administer(session -> {
            for (QueueConfiguration queue : taskQueues(attempt)) {
                session.deleteQueue(queue.getName());
            }
        });
    }

    void createQueue(String name) throws JMSException {
        administer(session -> session.createQueue(queue(name, name, RoutingType.ANYCAST)));
    }

    @Override
    public void close() {
        rounds.close();
        control.close();
    }

    private static ActiveMQConnectionFactory factory(TransportConfiguration connector, int threads) {
        ActiveMQConnectionFactory factory = new ActiveMQConnectionFactory(false, connector);
        factory.setUseGlobalPools(false);
        factory.setThreadPoolMaxSize(threads);
        return factory;
    }

    private static List<QueueConfiguration> taskQueues(Assignment attempt) {
        List<QueueConfiguration> queues = new ArrayList<>();
        for (int agent = 0; agent < attempt.getRoster().size(); agent++) {
            String direct = Addresses.queue(attempt, agent);
            queues.add(queue(direct, direct, RoutingType.ANYCAST));
            queues.add(queue(Addresses.topic(attempt), Addresses.subscription(attempt, agent), RoutingType.MULTICAST)
                    .setFilterString(Messages.SENDER + " <> " + agent + " OR " + Messages.SENDER + " IS NULL"));
        }
        return queues;
    }

    private static QueueConfiguration queue(String address, String name, RoutingType routing) {
        return QueueConfiguration.of(name)
                .setAddress(address)
                .setRoutingType(routing)
                .setDurable(false)
                .setAutoCreateAddress(true);
    }

    private interface Administration {
        void applyTo(ClientSession session) throws ActiveMQException;
    }

    private void administer(Administration work) throws JMSException {
        try (ClientSessionFactory sessions = control.getServerLocator().createSessionFactory();
                ClientSession session = sessions.createSession()) {
            work.applyTo(session);
        } catch (Exception e) {
            throw new JMSException("Cannot change the broker's queues: " + e.getMessage(), null, e);
        }
    }
}

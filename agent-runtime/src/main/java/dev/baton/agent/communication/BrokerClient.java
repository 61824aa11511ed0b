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
    private final ActiveMQConnectionFactory factory;

    public BrokerClient(TransportConfiguration connector) {
        factory = new ActiveMQConnectionFactory(false, connector);
        // Agents plan on the threads that deliver to them, so a bounded pool could starve the control plane.
        factory.setUseGlobalPools(false);
        factory.setThreadPoolMaxSize(-1);
        // No agent gets more than a phase ahead of another, which bounds the traffic without any credit messages.
        factory.setProducerWindowSize(-1);
        factory.setConsumerWindowSize(-1);
    }

    public ConnectionFactory connections() {
        return factory;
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
        factory.close();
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
        try (ClientSessionFactory sessions = factory.getServerLocator().createSessionFactory();
                ClientSession session = sessions.createSession()) {
            work.applyTo(session);
        } catch (Exception e) {
            throw new JMSException("Cannot change the broker's queues: " + e.getMessage(), null, e);
        }
    }
}

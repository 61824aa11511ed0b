package dev.baton.agent.transport;

import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import jakarta.jms.Connection;
import jakarta.jms.DeliveryMode;
import jakarta.jms.Destination;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import jakarta.jms.MessageProducer;
import jakarta.jms.Session;
import java.util.ArrayList;
import java.util.List;
import org.apache.activemq.artemis.api.jms.ActiveMQJMSConstants;
import org.apache.activemq.artemis.jms.client.ActiveMQDestination;

/**
 * One agent's JMS session for the rounds of one attempt. This is the hot path: nothing is stored or acknowledged, no
 * send waits for the broker, and the agent works on the thread that delivers to it.
 */
public final class TaskLink implements AutoCloseable {
    /** Is given one message at a time. */
    public interface Receiver {
        void onEnvelope(Envelope envelope) throws Exception;

        void onUnreadable(DeadLetter letter);

        /** The connection broke, or one of the other methods threw. */
        void onFailure(Throwable failure);
    }

    private final Assignment assignment;
    private final Seating seating;
    private final AvroCodec codec = AvroCodec.forEnvelopes();
    private final Connection connection;
    private final Session session;
    private final MessageProducer producer;
    private final Destination topic;
    private final List<Destination> queues = new ArrayList<>();

    /** Opens a connection of its own. */
    public static TaskLink open(BrokerClient broker, Assignment assignment, Seating seating) throws JMSException {
        Connection connection = broker.connectionsForRounds().createConnection();
        try {
            return new TaskLink(connection, assignment, seating);
        } catch (JMSException | RuntimeException | Error e) {
            connection.close();
            throw e;
        }
    }

    private TaskLink(Connection connection, Assignment assignment, Seating seating) throws JMSException {
        this.assignment = assignment;
        this.seating = seating;
        this.connection = connection;
        session = connection.createSession(false, ActiveMQJMSConstants.PRE_ACKNOWLEDGE);
        producer = session.createProducer(null);
        producer.setDeliveryMode(DeliveryMode.NON_PERSISTENT);
        producer.setDisableMessageID(true);
        producer.setDisableMessageTimestamp(true);
        topic = ActiveMQDestination.createTopic(Addresses.topic(assignment));
        for (int agent = 0; agent < assignment.getRoster().size(); agent++) {
            queues.add(ActiveMQDestination.createTopic(Addresses.queue(assignment, agent)));
        }
    }

    /** Once {@link #listen} has been called, only the receiver may send. */
    public void send(List<Envelope> envelopes) throws JMSException {
        for (Envelope envelope : envelopes) {
            Integer receiver = envelope.getReceiver();
            producer.send(receiver == null ? topic : queues.get(receiver), JmsMessages.wrap(envelope, codec, session));
        }
    }

    /** Starts delivery, beginning with whatever has been waiting in the agent's queues. */
    public void listen(Receiver receiver) throws JMSException {
        int self = assignment.getAgent();
        AttemptLayout layout =
                new AttemptLayout(assignment.getTask(), assignment.getAttempt(), queues.size(), /* tapped= */ false);
        MessageListener listener = message -> deliver(message, receiver);
        for (String queue : List.of(layout.qualifiedSubscription(self), layout.qualifiedDirect(self))) {
            session.createConsumer(ActiveMQDestination.createTopic(queue)).setMessageListener(listener);
        }
        connection.setExceptionListener(receiver::onFailure);
        connection.start();
    }

    /** Returns once the broker has routed all that was sent. */
    @Override
    public void close() throws JMSException {
        connection.close();
    }

    private void deliver(Message message, Receiver receiver) {
        try {
            try {
                receiver.onEnvelope(read(message));
            } catch (UnreadableMessageException e) {
                receiver.onUnreadable(new DeadLetter(message, e));
            }
        } catch (Throwable failure) {
            // Artemis would log it and carry on, and the task would wait for this agent for ever.
            receiver.onFailure(failure);
        }
    }

    private Envelope read(Message message) throws JMSException, UnreadableMessageException {
        Envelope envelope = (Envelope) codec.decode(JmsMessages.body(message));
        if (envelope.getSender() < 0 || envelope.getSender() >= queues.size()) {
            throw new UnreadableMessageException("sender " + envelope.getSender() + " is not in the roster");
        }
        return JmsMessages.requireFrom(seating.senderOf(message, queues.size()), envelope);
    }
}

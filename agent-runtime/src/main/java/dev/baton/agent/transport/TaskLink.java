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
 * One agent's JMS session for the rounds of one attempt. This is the hot path: nothing is stored or acknowledged, and the
 * agent works on the thread that delivers to it.
 *
 * <p>A verdict from the broker on each message would cost a third more processor time. So a send waits for one only
 * where it could differ from the last: for the first message, and for one that is larger than any before. Baton's broker
 * hangs up if it refuses any other.
 */
public final class TaskLink implements AutoCloseable {
    /** Is given one message at a time. */
    public interface Receiver {
        void onEnvelope(Envelope envelope) throws Exception;

        void onUnreadable(DeadLetter letter);

        /** The connection broke, or one of the other methods threw. */
        void onFailure(Throwable failure);
    }

    /** Every broker takes a body of this size. */
    private static final int SMALL_BYTES = 1024;

    /** By how much the headers of two messages may differ. */
    private static final int HEADER_SPREAD_BYTES = 128;

    private final Assignment assignment;
    private final Seating seating;
    private final AvroCodec codec = AvroCodec.forEnvelopes();
    private final Connection connection;
    private final Session session;
    private final MessageProducer producer;
    private final Destination topic;
    private final List<Destination> queues = new ArrayList<>();

    /** The largest body that the broker is known to take. */
    private int safeBytes;

    /** Opens a connection of its own. */
    public static TaskLink open(BrokerClient broker, Assignment assignment, Seating seating) throws JMSException {
        Connection connection = broker.connectionsForRounds().createConnection();
        try {
            return new TaskLink(connection, assignment, seating, broker.mayRefuse());
        } catch (JMSException | RuntimeException | Error e) {
            connection.close();
            throw e;
        }
    }

    private TaskLink(Connection connection, Assignment assignment, Seating seating, boolean mayRefuse)
            throws JMSException {
        safeBytes = mayRefuse ? 0 : Integer.MAX_VALUE;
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
            Destination destination = receiver == null ? topic : queues.get(receiver);
            byte[] body = codec.encode(envelope);
            Message message = JmsMessages.wrap(envelope, body, session);
            if (body.length <= safeBytes) {
                producer.send(destination, message);
            } else {
                // A persistent send waits for the verdict. The queues are not durable, so nothing is stored.
                producer.send(destination, message, DeliveryMode.PERSISTENT, Message.DEFAULT_PRIORITY, 0);
                safeBytes = Math.max(SMALL_BYTES, body.length - HEADER_SPREAD_BYTES);
            }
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

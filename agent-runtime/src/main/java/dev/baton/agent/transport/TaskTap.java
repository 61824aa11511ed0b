package dev.baton.agent.transport;

import dev.baton.schema.Assignment;
import jakarta.jms.Connection;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageConsumer;
import jakarta.jms.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.activemq.artemis.api.jms.ActiveMQJMSConstants;
import org.apache.activemq.artemis.jms.client.ActiveMQDestination;
import org.jspecify.annotations.Nullable;

/**
 * The manager's copy of all that the agents of an attempt send. It has a queue of its own on each of the attempt's
 * addresses, so no agent waits for it. Messages keep their order within an address, and not across them.
 */
public final class TaskTap implements AutoCloseable {
    private static final long DRAIN_SECONDS = 30;

    private record Line(AttemptLayout.Tap tap, MessageConsumer consumer) {}

    private final BrokerClient broker;
    private final int seats;
    private final Seating seating;
    private final Consumer<TappedMessage> listener;
    private final Connection connection;
    private final List<Line> lines = new ArrayList<>();
    private volatile @Nullable Throwable failure;

    /** Starts to listen to an attempt that was {@linkplain BrokerClient#openAttempt opened} with taps. */
    public TaskTap(BrokerClient broker, Assignment any, Seating seating, Consumer<TappedMessage> listener)
            throws JMSException {
        this.broker = broker;
        this.seating = seating;
        this.listener = listener;
        seats = any.getRoster().size();
        connection = broker.connections().createConnection();
        try {
            Session session = connection.createSession(false, ActiveMQJMSConstants.PRE_ACKNOWLEDGE);
            for (AttemptLayout.Tap tap : new AttemptLayout(any.getTask(), any.getAttempt(), seats, true).taps()) {
                MessageConsumer consumer = session.createConsumer(ActiveMQDestination.createTopic(tap.qualifiedName()));
                consumer.setMessageListener(message -> hear(message, tap));
                lines.add(new Line(tap, consumer));
            }
            connection.start();
        } catch (JMSException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    /** Once the agents have stopped, returns when the listener has had all that they sent, and else throws. */
    public void drain() throws JMSException {
        long start = System.nanoTime();
        for (Line line : lines) {
            line.consumer().setMessageListener(null);
        }
        for (Line line : lines) {
            // What the broker has paged to disk is in the queue a moment before it can be received.
            for (Message message = line.consumer().receiveNoWait();
                    message != null || broker.holdsMessages(line.tap().queue());
                    message = line.consumer().receiveNoWait()) {
                if (message != null) {
                    hear(message, line.tap());
                }
                if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(DRAIN_SECONDS)) {
                    throw new JMSException("messages were still coming " + DRAIN_SECONDS + " s after the end");
                }
            }
        }
        // Closing waits for a listener that is still at work.
        connection.close();
        Throwable missed = failure;
        if (missed != null) {
            throw new JMSException("a message was lost: " + Failures.describe(missed));
        }
    }

    @Override
    public void close() throws JMSException {
        connection.close();
    }

    private void hear(Message message, AttemptLayout.Tap tap) {
        try {
            listener.accept(
                    new TappedMessage(seating.senderOf(message, seats), tap.receiver(), JmsMessages.body(message)));
        } catch (JMSException | RuntimeException | OutOfMemoryError e) {
            failure = e;
        }
    }
}

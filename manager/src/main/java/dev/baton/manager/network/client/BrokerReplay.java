package dev.baton.manager.network.client;

import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.BrokerChoice;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.CloseStack;
import dev.baton.agent.transport.Failures;
import dev.baton.agent.transport.ReplayRoute;
import dev.baton.broker.Tally;
import dev.baton.broker.Traffic;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.dispatch.RemoteTrafficCounter;
import dev.baton.manager.network.dispatch.TrafficCounter;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.schema.Assignment;
import jakarta.jms.JMSException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Sends what recorded agents said to one another onto a broker, as an attempt at a task that no manager can have. Its
 * queues are open to the manager's login alone, and go when this is closed. Trouble is a {@link NetworkException}.
 */
public final class BrokerReplay implements AutoCloseable {
    private final BrokerAccess access;
    private final Assignment attempt = new Assignment();
    private final CloseStack opened = new CloseStack();
    private final BrokerClient broker;
    private final TrafficCounter counts;
    private @Nullable ReplayRoute route;
    private long sent;

    /** The login must be the manager's, since no other may make a task's queues. */
    public BrokerReplay(BrokerAccess access, List<String> roster) {
        this.access = access;
        // The id of a manager's task has no hyphen.
        attempt.put("task", "replay-" + TaskRecords.newId());
        attempt.put("roster", roster);
        try {
            broker = opened.keep(BrokerChoice.connect(access));
        } catch (JMSException e) {
            throw failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure(e);
        }
        counts = new RemoteTrafficCounter(broker);
    }

    public String task() {
        return attempt.getTask();
    }

    public String topic() {
        return Addresses.topic(attempt);
    }

    public void open() {
        int seats = attempt.getRoster().size();
        try {
            broker.openAttempt(attempt, Collections.nCopies(seats, access.user()), /* tapped= */ false);
            opened.<AutoCloseable>keep(() -> broker.closeAttempt(task(), attempt.getAttempt(), seats));
            opened.<AutoCloseable>keep(() -> counts.forget(task()));
            route = opened.keep(new ReplayRoute(broker.connections(), attempt));
        } catch (Exception e) {
            throw failure(e);
        }
    }

    /** Passes over all but envelopes: an assignment or a report would reach a live agent or manager. */
    public void send(TraceMessage message) {
        if (route == null || !message.isEnvelope()) {
            return;
        }
        try {
            boolean onTopic = message.receiver() == TraceMessage.TOPIC;
            route.send(message.body().record(), onTopic ? OptionalInt.empty() : OptionalInt.of(message.receiver()));
            sent++;
        } catch (RuntimeException e) {
            throw failure(e);
        }
    }

    public long sent() {
        return sent;
    }

    /** What the broker's interceptor saw of it, if the broker has one. */
    public Optional<Tally> counted() {
        try {
            return counts.traffic(task()).map(Traffic::total);
        } catch (JMSException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        opened.close();
    }

    private NetworkException failure(Exception cause) {
        return new NetworkException(
                "cannot replay onto the broker at " + access.url() + ": " + Failures.describe(cause));
    }
}

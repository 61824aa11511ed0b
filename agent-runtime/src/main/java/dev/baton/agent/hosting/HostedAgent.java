package dev.baton.agent.hosting;

import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.DeadLetter;
import dev.baton.agent.transport.Failures;
import dev.baton.agent.transport.Seating;
import dev.baton.agent.transport.TaskLink;
import dev.baton.schema.Abort;
import dev.baton.schema.AbortCause;
import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.Envelope;
import dev.baton.schema.Progress;
import dev.baton.schema.Report;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The life of one assignment on a host: it drives a {@link LockStepAgent} over a connection of its own until the agent
 * reports, fails or is cancelled. Failing and cancelling allocate nothing, so they work on a full heap.
 */
final class HostedAgent {
    private static final Logger LOG = LoggerFactory.getLogger(HostedAgent.class);
    private static final int LONGEST_PERIOD_TICKS = 4;

    private final Assignment assignment;
    private final Seating seating;
    private final Consumer<DeadLetter> deadLetters;
    private final CountDownLatch ended = new CountDownLatch(1);
    private final AtomicLong received = new AtomicLong();

    // The only lasting reference to the search's memory.
    private volatile @Nullable LockStepAgent agent;
    private volatile @Nullable Report report;
    private volatile @Nullable Throwable failure;
    private volatile @Nullable Exception refusal;
    private volatile boolean waiting;

    HostedAgent(Assignment assignment, Seating seating, Consumer<DeadLetter> deadLetters) {
        this.assignment = assignment;
        this.seating = seating;
        this.deadLetters = deadLetters;
    }

    /** Returns a {@link Report} or an {@link Abort}, once the broker has all its messages and the agent is let go. */
    SpecificRecord run(BrokerClient broker, Function<Assignment, LockStepAgent> agentFactory) {
        try (TaskLink link = TaskLink.open(broker, assignment, seating)) {
            agent = timed(agentFactory.apply(assignment));
            new Rounds(link).begin();
            ended.await();
        } catch (Throwable e) {
            fail(e);
        }
        // A cancellation may have come before there was an agent to tell.
        cancel();
        Report finished = report;
        return finished != null
                ? finished
                : abort(refusal != null || broker.lost().isDone() ? null : failure);
    }

    /** Why the broker did not take one of the agent's messages. It overrides what {@link #run} returns. */
    Optional<Exception> refusal() {
        return Optional.ofNullable(refusal);
    }

    Assignment assignment() {
        return assignment;
    }

    /** May be called from any thread, at any time. */
    void cancel() {
        ended.countDown();
        LockStepAgent current = agent;
        agent = null;
        if (current != null) {
            current.cancel();
        }
    }

    boolean isNamedBy(Cancel cancel) {
        return assignment.getTask().equals(cancel.getTask()) && assignment.getAttempt() == cancel.getAttempt();
    }

    boolean isWaiting() {
        return waiting;
    }

    boolean reportsAt(long tick) {
        return reportsAt(tick, assignment.getAgent(), assignment.getRoster().size());
    }

    /** The agents of a task are all in the same round, so where there are many they take turns to say so. */
    static boolean reportsAt(long tick, int agent, int agents) {
        return (tick + agent) % Math.min(LONGEST_PERIOD_TICKS, (agents + 1) / 2) == 0;
    }

    Progress progress(boolean hostIsIdle) {
        LockStepAgent current = agent;
        OptionalInt estimate = current == null ? OptionalInt.empty() : current.bestEstimate();
        return new Progress(
                assignment.getTask(),
                assignment.getAttempt(),
                assignment.getAgent(),
                current == null ? 0 : current.round(),
                estimate.isPresent() ? estimate.getAsInt() : null,
                received.get(),
                hostIsIdle,
                current != null && current.hasBegunSearch());
    }

    private LockStepAgent timed(LockStepAgent created) {
        ImprovementTimer.watch(assignment.getImprovement(), created.improvementLimit());
        return created;
    }

    /** What is thrown after the end, as by a cancelled agent, is no failure. */
    private void fail(Throwable cause) {
        if (!hasEnded()) {
            failure = cause;
        }
        cancel();
    }

    private boolean hasEnded() {
        return ended.getCount() == 0;
    }

    /** @param cause null where the agent is not at fault */
    private Abort abort(@Nullable Throwable cause) {
        if (cause == null) {
            return abort(AbortCause.CANCELLED, "it was stopped");
        }
        LOG.error("Agent {} of task {} failed", assignment.getAgent(), assignment.getTask(), cause);
        return abort(Failures.isOutOfMemory(cause) ? AbortCause.OUT_OF_MEMORY : AbortCause.FAULT, cause.toString());
    }

    private Abort abort(AbortCause cause, String reason) {
        return new Abort(assignment.getTask(), assignment.getAttempt(), assignment.getAgent(), cause, reason);
    }

    private final class Rounds implements TaskLink.Receiver {
        private final TaskLink link;

        Rounds(TaskLink link) {
            this.link = link;
        }

        void begin() throws Exception {
            step(LockStepAgent::start);
            link.listen(this);
        }

        @Override
        public void onEnvelope(Envelope envelope) throws Exception {
            received.incrementAndGet();
            step(current -> current.receive(envelope));
        }

        @Override
        public void onUnreadable(DeadLetter letter) {
            deadLetters.accept(letter);
        }

        @Override
        public void onFailure(Throwable cause) {
            fail(cause);
        }

        private void send(List<Envelope> envelopes) throws Exception {
            try {
                link.send(envelopes);
            } catch (Exception e) {
                if (!hasEnded() && !Failures.isOutOfMemory(e)) {
                    refusal = e;
                }
                throw e;
            }
        }

        private void step(Function<LockStepAgent, List<Envelope>> move) throws Exception {
            LockStepAgent current = agent;
            if (current == null || hasEnded()) {
                return;
            }
            waiting = false;
            send(move.apply(current));
            waiting = true;
            current.report().ifPresent(finished -> {
                report = finished;
                ended.countDown();
            });
        }
    }
}

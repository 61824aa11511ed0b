package dev.baton.manager.cli;

import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.privacy.Participant;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.Report;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** Makes real planning agents that pause in the middle of a task, so that a test can choose the moment of a fault. */
public final class Gate implements Function<Assignment, LockStepAgent> {
    private static final int MESSAGES_BEFORE = 10;

    private volatile boolean shut;
    private volatile boolean reached;

    public void shut() {
        reached = false;
        shut = true;
    }

    public void awaitArrival() {
        Await.until("an agent is at the gate", () -> reached);
    }

    public void open() {
        shut = false;
    }

    @Override
    public LockStepAgent apply(Assignment role) {
        return new Gated(new Participant(role));
    }

    private final class Gated implements LockStepAgent {
        private final LockStepAgent agent;
        private int received;
        private volatile boolean cancelled;

        Gated(LockStepAgent agent) {
            this.agent = agent;
        }

        @Override
        public List<Envelope> start() {
            return agent.start();
        }

        @Override
        public List<Envelope> receive(Envelope envelope) {
            if (++received == MESSAGES_BEFORE) {
                reached = true;
                Await.until("the gate opens", () -> !shut || cancelled);
            }
            return agent.receive(envelope);
        }

        @Override
        public Optional<Report> report() {
            return agent.report();
        }

        @Override
        public int round() {
            return agent.round();
        }

        @Override
        public OptionalInt bestEstimate() {
            return agent.bestEstimate();
        }

        @Override
        public void cancel() {
            cancelled = true;
            agent.cancel();
        }
    }
}

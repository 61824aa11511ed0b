package dev.baton.manager.trace.replay;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.privacy.Participant;
import dev.baton.manager.task.AgentFiles;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Recess;
import dev.baton.schema.Report;
import dev.baton.schema.RoleFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.apache.avro.generic.GenericRecord;

/**
 * A fresh agent in a recorded one's place. It works only when asked for its next word, so it never begins the step in
 * which the recorded one ran out of time.
 */
final class ReplayAgent {
    /** A trace has the client's limits, which a resident does not go by, and lacks those of the resident's owner. */
    private static final InputLimits NO_LIMITS =
            new InputLimits(Limits.NONE.nesting(), Limits.NONE.groundActions(), Limits.NONE.formulaSize());

    private final boolean resident;
    private final LockStepAgent agent;
    private final Deque<Envelope> heard = new ArrayDeque<>();
    private final Deque<Envelope> unsaid = new ArrayDeque<>();
    private boolean started;

    /** @param recorded its files are replaced */
    ReplayAgent(Assignment recorded, AgentFiles files) {
        resident = Resident.isNeededFor(recorded);
        recorded.put(
                "domain", new RoleFile(files.domain().name(), files.domain().text()));
        recorded.put(
                "problem", new RoleFile(files.problem().name(), files.problem().text()));
        if (resident) {
            recorded.put("limits", NO_LIMITS);
        }
        agent = new Participant(recorded);
    }

    void hear(Envelope envelope) {
        heard.add(envelope);
    }

    /**
     * A clock ends the time for improving a plan, and is the one thing beside messages that steers an agent. Its next
     * recorded word shows whether that has happened.
     */
    void keepTimeWith(GenericRecord word) {
        if (word instanceof Envelope envelope && envelope.getBody() instanceof Recess recess && recess.getOver()) {
            agent.improvementLimit().endAfter(envelope.getRound());
        } else if (word instanceof Report report) {
            agent.improvementLimit().endAfter(report.getRounds());
        }
    }

    /** Its next envelope, or else its report. Empty if it still waits for a message. */
    Optional<GenericRecord> nextWord() {
        if (!started) {
            started = true;
            unsaid.addAll(agent.start());
        }
        while (unsaid.isEmpty() && !heard.isEmpty()) {
            unsaid.addAll(agent.receive(heard.remove()));
        }
        return unsaid.isEmpty() ? agent.report().map(this::asSent) : Optional.of(unsaid.remove());
    }

    private Report asSent(Report report) {
        return resident ? (Report) Resident.redact(report) : report;
    }
}

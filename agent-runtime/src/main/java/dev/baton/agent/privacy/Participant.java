package dev.baton.agent.privacy;

import dev.baton.agent.PlanningAgent;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.protocol.Extension;
import dev.baton.agent.protocol.Mailbox;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Roster;
import dev.baton.agent.task.Visibility;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One agent's part in one attempt at a task: envelopes in, envelopes out, and at last a report. It is deterministic and
 * does no I/O. One thread drives it; any thread may ask for its round and estimate.
 *
 * <p>An envelope that it returns goes to the task's topic if it has no receiver, and else to that agent's queue.
 */
public final class Participant implements LockStepAgent {
    private final Assignment assignment;
    private final Cancellation cancellation = new Cancellation();
    private final Function<Visibility, PrivacyGate> gates;
    private final Mailbox mailbox;
    private final Extension extension;
    private final Progress progress = new Progress();
    private @Nullable Conversation conversation;
    private @Nullable Report report;

    public Participant(Assignment assignment) {
        this(assignment, PrivacyGate::new);
    }

    Participant(Assignment assignment, Function<Visibility, PrivacyGate> gates) {
        this.assignment = assignment;

        this.gates = gates;
        this.extension = new Extension(assignment.getImprovement());
        this.mailbox = new Mailbox(
                assignment.getTask(),
                assignment.getAttempt(),
                new Roster(assignment.getRoster(), assignment.getAgent()));
    }

    /** Reads the role's files and takes the first turn. */
    @Override
    public List<Envelope> start() {
        return advance(() -> {
            PlanningAgent agent = new PlanningAgent(assignment, progress, cancellation, extension);
            Visibility visibility = agent.visibility();
            Conversation.Setting setting = new Conversation.Setting(
                    assignment.getTask(),
                    assignment.getAttempt(),
                    assignment.getSavings().getBatching());
            return new Conversation(
                    setting, visibility, gates.apply(visibility), mailbox, progress, cancellation, agent.begin());
        });
    }

    /** Takes any envelope at any time: early ones wait, and repeats and strays are dropped. */
    @Override
    public List<Envelope> receive(Envelope envelope) {
        mailbox.put(envelope);
        Conversation running = conversation;
        return running == null ? List.of() : advance(() -> running);
    }

    /** Present once this agent is done. What the last call returned must still be sent. */
    @Override
    public Optional<Report> report() {
        return Optional.ofNullable(report);
    }

    @Override
    public int round() {
        return progress.round();
    }

    @Override
    public OptionalInt bestEstimate() {
        return progress.bestEstimate();
    }

    /** See {@link Progress#expansions()}. */
    public long expansions() {
        return progress.expansions();
    }

    @Override
    public Extension extension() {
        return extension;
    }

    @Override
    public void cancel() {
        cancellation.cancel();
    }

    private List<Envelope> advance(Supplier<Conversation> source) {
        try {
            Conversation running = source.get();
            conversation = running;
            List<Envelope> envelopes = running.advance();
            running.end().ifPresent(this::finish);
            return envelopes;
        } catch (InputException refusal) {
            finish(new Turn.Done(Outcome.REFUSED, String.valueOf(refusal.getMessage()), null));
            return List.of();
        }
    }

    private void finish(Turn.Done done) {
        conversation = null;
        report = new Report(
                assignment.getTask(),
                assignment.getAttempt(),
                assignment.getAgent(),
                done.outcome(),
                done.reason(),
                progress.round(),
                done.result());
    }
}

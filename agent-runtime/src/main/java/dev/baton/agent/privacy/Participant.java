package dev.baton.agent.privacy;

import dev.baton.agent.PlanningAgent;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.AgentState;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.ImprovementLimit;
import dev.baton.agent.protocol.Mailbox;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import dev.baton.schema.Warning;
import java.util.ArrayList;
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
    private record Session(PlanningAgent agent, Conversation conversation) {}

    private final Assignment assignment;
    private final Cancellation cancellation = new Cancellation();
    private final Function<Visibility, PrivacyGate> gates;
    private final Mailbox mailbox;
    private final ImprovementLimit limit;
    private final AgentProgress progress = new AgentProgress();
    private @Nullable Session session;
    private boolean mayImprove;
    private @Nullable Report report;

    public Participant(Assignment assignment) {
        this(assignment, PrivacyGate::new);
    }

    Participant(Assignment assignment, Function<Visibility, PrivacyGate> gates) {
        this.assignment = assignment;

        this.gates = gates;
        this.mayImprove = assignment.getImprovement() != null;
        this.limit = new ImprovementLimit(assignment.getImprovement());
        this.mailbox = new Mailbox(
                assignment.getTask(),
                assignment.getAttempt(),
                new Roster(assignment.getRoster(), assignment.getAgent()));
    }

    /** Reads the role's files and takes the first turn. */
    @Override
    public List<Envelope> start() {
        return refusingBadInput(() -> {
            PlanningAgent agent = new PlanningAgent(assignment, progress, cancellation);
            Visibility visibility = agent.visibility();
            var setting = new Conversation.Setting(
                    assignment.getTask(),
                    assignment.getAttempt(),
                    assignment.getSavings().getBatching());
            var conversation =
                    new Conversation(setting, visibility, gates.apply(visibility), mailbox, progress, cancellation);
            conversation.take(agent.plan());
            session = new Session(agent, conversation);
            return advance(session);
        });
    }

    /** Takes any envelope at any time: early ones wait, and repeats and strays are dropped. */
    @Override
    public List<Envelope> receive(Envelope envelope) {
        mailbox.put(envelope);
        Session running = session;
        return running == null ? List.of() : refusingBadInput(() -> advance(running));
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

    @Override
    public boolean hasBegunSearch() {
        return progress.hasBegunSearch();
    }

    /** See {@link AgentProgress#expansions()}. */
    public long expansions() {
        return progress.expansions();
    }

    @Override
    public ImprovementLimit improvementLimit() {
        return limit;
    }

    @Override
    public void cancel() {
        cancellation.cancel();
    }

    private List<Envelope> advance(Session running) {
        List<Envelope> envelopes = new ArrayList<>(running.conversation().advance());
        if (progress.state() == AgentState.PLANNED && mayImprove) {
            mayImprove = false;
            running.conversation().take(running.agent().improve(limit));
            envelopes.addAll(running.conversation().advance());
        }
        running.conversation()
                .conclusion()
                .ifPresent(done -> finish(done, running.agent().warnings()));
        return envelopes;
    }

    private List<Envelope> refusingBadInput(Supplier<List<Envelope>> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            progress.enter(AgentState.ENDED);
            finish(new Conclusion(Outcome.REFUSED, String.valueOf(refusal.getMessage()), null), List.of());
            return List.of();
        }
    }

    private void finish(Conclusion done, List<Warning> warnings) {
        if (progress.state() == AgentState.ENDED) {
            session = null;
        }
        report = new Report(
                assignment.getTask(),
                assignment.getAttempt(),
                assignment.getAgent(),
                done.outcome(),
                done.reason(),
                progress.round(),
                done.result(),
                warnings);
    }
}

package dev.baton.manager.network.local;

import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Linking;
import dev.baton.schema.Outcome;
import dev.baton.schema.Performative;
import dev.baton.schema.Purpose;
import dev.baton.schema.Report;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Savings;
import dev.baton.schema.Scope;
import dev.baton.schema.Strategy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;

/**
 * Plays a number of barriers. In each it publishes once, and the first agent also writes to the second alone. Tests
 * override {@link #onPhase} to make things happen.
 */
public class ScriptedAgent implements LockStepAgent {
    static final int FOR_EVER = Integer.MAX_VALUE;

    final Assignment assignment;
    final CountDownLatch cancelled = new CountDownLatch(1);
    String payload = "";
    private final int phases;
    private final Map<Integer, Integer> arrived = new HashMap<>();
    private volatile int phase;
    private Report report;

    public ScriptedAgent(Assignment assignment, int phases) {
        this.assignment = assignment;
        this.phases = phases;
    }

    /** Assignments for agents named "agent0", "agent1" and so on. */
    public static List<Assignment> assignments(String task, int agents) {
        List<String> roster =
                IntStream.range(0, agents).mapToObj(agent -> "agent" + agent).toList();
        RoleFile file = new RoleFile("file.pddl", "");
        InputLimits limits = new InputLimits(1, 1L, 1);
        return IntStream.range(0, agents)
                .mapToObj(agent -> new Assignment(
                        task,
                        0,
                        roster,
                        agent,
                        file,
                        file,
                        false,
                        Purpose.SOLVE,
                        Strategy.AUTO,
                        0L,
                        limits,
                        false,
                        new Savings(true, true),
                        /* improvement= */ null,
                        /* utility= */ null,
                        /* votingRule= */ null,
                        false))
                .toList();
    }

    /** Called as each phase begins. */
    void onPhase(int number) {}

    protected final void finish(Outcome outcome, String reason) {
        report = new Report(assignment.getTask(), 0, assignment.getAgent(), outcome, reason, phase, null, List.of());
    }

    /** Stands for a long computation that polls for cancellation. */
    final void workUntilCancelled() {
        await(cancelled);
        throw new CancellationException();
    }

    static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public final Envelope envelope(int sender, Integer receiver) {
        return new Envelope(
                assignment.getTask(),
                0,
                phase,
                phase,
                sender,
                receiver,
                Performative.ACCEPT_PROPOSAL,
                List.of(),
                false,
                List.of(new Scope(payload, List.of(), List.of(), null)),
                List.of(),
                List.of(),
                new Linking(true),
                /* part= */ 0,
                /* parts= */ 1);
    }

    @Override
    public List<Envelope> start() {
        return beginPhase();
    }

    @Override
    public List<Envelope> receive(Envelope envelope) {
        if (envelope.getSender() == assignment.getAgent()) {
            throw new IllegalStateException("An agent was handed its own message");
        }
        arrived.merge(envelope.getPhase(), 1, Integer::sum);
        int expected = assignment.getRoster().size() - 1 + (assignment.getAgent() == 1 ? 1 : 0);
        List<Envelope> out = new ArrayList<>();
        while (report == null && arrived.remove(phase, expected)) {
            phase = round() + 1;
            out.addAll(beginPhase());
        }
        return out;
    }

    /** The last phase's messages go out together with the report, and nobody waits for them. */
    private List<Envelope> beginPhase() {
        onPhase(phase);
        if (report != null) {
            return List.of();
        }
        if (phase == phases - 1) {
            finish(Outcome.SOLVED, "");
        }
        int self = assignment.getAgent();
        return self == 0 && assignment.getRoster().size() > 1
                ? List.of(envelope(self, null), envelope(self, 1))
                : List.of(envelope(self, null));
    }

    @Override
    public Optional<Report> report() {
        return Optional.ofNullable(report);
    }

    @Override
    public int round() {
        return phase;
    }

    @Override
    public OptionalInt bestEstimate() {
        return OptionalInt.of(7 + assignment.getAgent());
    }

    @Override
    public void cancel() {
        cancelled.countDown();
    }
}

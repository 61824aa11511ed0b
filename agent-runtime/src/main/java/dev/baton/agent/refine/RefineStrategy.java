package dev.baton.agent.refine;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Cancellation;
import java.util.function.Supplier;

/** The strategy {@code refine}, from the dis-RPG to an agent's part of the plan. */
public final class RefineStrategy {
    private static final int UNBOUNDED = -1;
    private static final int BRIEF_ROUNDS = 100;

    private final DisRpg graph;
    private final long seed;
    private final Progress progress;
    private final Cancellation cancellation;

    public RefineStrategy(DisRpg graph, long seed, Progress progress, Cancellation cancellation) {
        this.graph = graph;
        this.seed = seed;
        this.progress = progress;
        this.cancellation = cancellation;
    }

    /** Refines until there is a solution or no plan is left. */
    public Turn begin() {
        return begin(new Resolution.Patience(
                UNBOUNDED,
                () -> Turn.gaveUp("refine found no plan, but could not try every one in a task with such conditional"
                        + " effects, retracted values or hidden goals; try --strategy forward")));
    }

    /** Refines for a fixed number of rounds, and goes on with {@code otherwise} if they settle nothing. */
    public Turn tryBriefly(Supplier<Turn> otherwise) {
        return begin(new Resolution.Patience(BRIEF_ROUNDS, otherwise));
    }

    private Turn begin(Resolution.Patience patience) {
        Planner planner = Planner.of(graph, cancellation);
        Baton baton = new Baton(graph.task().roster().size(), seed);
        return EmptyPlan.announce(planner)
                .then(inbox ->
                        new Resolution(planner, EmptyPlan.of(planner, inbox), baton, patience, progress).begin());
    }
}

package dev.baton.agent.refine;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Savings;
import java.util.function.Supplier;

/** The strategy {@code refine}, from the dis-RPG to an agent's part of the plan. */
public final class RefineStrategy {
    /** May look for a plan that leaves fewer private goals unmet than the best that refinement found. */
    public interface SecondOpinion {
        Turn seek(int regret, Supplier<Turn> handInRefined);
    }

    private static final long UNBOUNDED = Long.MAX_VALUE;
    /** The most rounds that are spent on a better plan, once there is one. */
    private static final int POLISH = 150;

    private static final int BRIEF_POLISH = 10;
    /** A brief try has this many rounds, divided by the number of agents since each adds to the cost of a round. */
    private static final int BRIEF_AGENT_ROUNDS = 120;

    private static final int MOST_BRIEF_ROUNDS = 50;

    private final DisRpg graph;
    private final long seed;
    private final Savings savings;
    private final Preferences preferences;
    private final Progress progress;
    private final Cancellation cancellation;

    public RefineStrategy(
            DisRpg graph,
            long seed,
            Savings savings,
            Preferences preferences,
            Progress progress,
            Cancellation cancellation) {
        this.graph = graph;
        this.seed = seed;
        this.savings = savings;
        this.preferences = preferences;
        this.progress = progress;
        this.cancellation = cancellation;
    }

    /** Refines until there is a solution or no plan is left. */
    public Turn begin() {
        Supplier<Turn> giveUp =
                () -> Turn.gaveUp("refine found no plan, but could not try every one in a task with such"
                        + " conditional effects, retracted values or hidden goals; try --strategy forward");
        int polish = preferences.arePluggedIn() ? 0 : POLISH;
        return begin(new Patience(UNBOUNDED, polish, giveUp, (regret, handIn) -> handIn.get()));
    }

    /** Refines for a fixed number of rounds, and goes on with {@code otherwise} if that settles nothing. */
    public Turn tryBriefly(Supplier<Turn> otherwise, SecondOpinion secondOpinion) {
        int rounds = Math.min(
                MOST_BRIEF_ROUNDS, BRIEF_AGENT_ROUNDS / graph.task().roster().size());
        return begin(new Patience(rounds, BRIEF_POLISH, otherwise, secondOpinion));
    }

    private Turn begin(Patience patience) {
        Planner planner = Planner.of(graph, savings.getDroppingEquals(), preferences, cancellation);
        Baton baton = new Baton(graph.task().roster().size(), seed);
        return EmptyPlan.announce(planner)
                .then(inbox ->
                        new Resolution(planner, EmptyPlan.of(planner, inbox), baton, patience, progress).begin());
    }
}

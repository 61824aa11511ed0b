package dev.baton.agent.refine;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Cancellation;

/** The strategy {@code refine}, from the dis-RPG to an agent's part of the plan. */
public final class RefineStrategy {
    /** The most rounds that are spent on a better plan, once there is one. */
    private static final int EXTRA_ROUNDS = 150;

    private static final int BRIEF_EXTRA_ROUNDS = 10;

    /** A brief try has this many rounds, divided by the number of agents since each adds to the cost of a round. */
    private static final int BRIEF_AGENT_ROUNDS = 120;

    private static final int MOST_BRIEF_ROUNDS = 50;

    private final RefineContext context;
    private final Baton baton;
    private final AgentProgress progress;

    public RefineStrategy(
            DisRpg graph,
            long seed,
            boolean dropsEquals,
            VotingPlugIns plugIns,
            AgentProgress progress,
            Cancellation cancellation) {
        this.context = RefineContext.of(graph, dropsEquals, plugIns, cancellation);
        this.baton = new Baton(graph.task().roster().size(), seed);
        this.progress = progress;
    }

    /** Refines until there is a solution or no plan is left. It refuses a task that is beyond its {@link RefineScope}. */
    public Turn<Conclusion> search() {
        boolean pluggedIn = context.plugIns().arePluggedIn();
        return RefineScope.admit(context.task(), pluggedIn)
                .then(admitted -> resolve(Long.MAX_VALUE, pluggedIn ? 0 : EXTRA_ROUNDS))
                .then(this::conclude);
    }

    public Turn<RefineResult> tryBriefly() {
        return resolve(
                Math.min(
                        MOST_BRIEF_ROUNDS,
                        BRIEF_AGENT_ROUNDS / context.task().roster().size()),
                BRIEF_EXTRA_ROUNDS);
    }

    public Turn<Conclusion> conclude(RefineResult result) {
        if (result instanceof SolutionPlan solution) {
            return context.task().measures().isClassical() ? solution.handIn(context) : solution.finish(context);
        } else if (context.task().measures().isTemporal()) {
            return Turn.done(Conclusion.gaveUp(
                    "refine found no plan, but takes no step within a durative action; try the strategy forward"
                            + (context.plugIns().arePluggedIn() ? ", without plug-ins" : "")));
        }
        return Turn.done(
                result == RefineResult.NoSolution.PROVEN
                        ? Conclusion.unsolvable("the agents refined every partial plan, and each is a dead end")
                        : Conclusion.gaveUp("refine found no plan, but could not try every one in a task with such"
                                + " conditional effects, retracted values or hidden goals; try the strategy forward"
                                + (context.plugIns().arePluggedIn() ? ", without plug-ins" : "")));
    }

    private Turn<RefineResult> resolve(long rounds, int extraRounds) {
        return EmptyPlan.agreeOn(context)
                .then(empty -> new Resolution(context, empty, baton, rounds, extraRounds, progress).run());
    }
}

package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.task.Visibility;
import dev.baton.schema.Relation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which open goal the baton agent names, and how it tells its peers. */
record Agenda(Planner planner) {
    private static final int FOR_ANYONE = 0;
    /** Only the baton agent can close the goal. Its peers still hear of it, since they must protect the link. */
    private static final int FOR_SELF = 1;

    /** The costliest open goal that this agent may tell everyone concerned. */
    Optional<OpenGoal> choose(PartialPlan plan) {
        return plan.openGoals().stream()
                .filter(this::mayName)
                .max(planner.utility().byCost().thenComparingInt(OpenGoal::step));
    }

    /**
     * Whether a peer has a costlier goal, which only that peer can name. It should come first: details that are settled
     * before it is known would often have to be undone.
     *
     * @param reported the estimate for the open goals that not everyone sees
     */
    boolean shouldYield(OpenGoal goal, PartialPlan plan, int reported) {
        if (goal.isChoice()) {
            return false;
        }
        int unseen =
                reported == 0 ? 0 : reported - planner.utility().estimate(plan).unseen();
        return unseen > Math.max(planner.graph().costOf(goal.fluent()), Weights.STEP)
                || plan.openGoals().stream()
                        .anyMatch(other ->
                                !mayName(other) && planner.utility().byCost().compare(other, goal) > 0);
    }

    /** Whether this agent has an open goal that no peer can name. */
    boolean hasExclusiveGoal(PartialPlan plan) {
        Visibility visibility = planner.task().visibility();
        return plan.openGoals().stream()
                .anyMatch(goal -> goal.own()
                        && (goal.isChoice()
                                || visibility.isPrivate(goal.fluent())
                                || visibility.isWithheld(goal.fluent())));
    }

    List<Statement> write(@Nullable OpenGoal goal) {
        if (goal == null || goal.isChoice()) {
            return List.of();
        }
        boolean alone = goal.own() && planner.repertoire().isOwnBusiness(goal.fluent());
        return List.of(
                new Statement(Relation.GOAL, 0, goal.step(), alone ? FOR_SELF : FOR_ANYONE, new int[] {goal.fluent()}));
    }

    /** Null if this agent does not have the goal's variable. */
    static @Nullable OpenGoal read(List<Statement> call, PartialPlan base) {
        if (call.isEmpty()) {
            return null;
        }
        int step = call.get(0).step();
        int fluent = call.get(0).fluents()[0];
        return new OpenGoal(step, fluent, base.needs(step, fluent));
    }

    static boolean asksForHelp(List<Statement> call) {
        return call.stream().anyMatch(goal -> goal.number() == FOR_ANYONE);
    }

    private boolean mayName(OpenGoal goal) {
        return goal.own() || !planner.task().visibility().isWithheld(goal.fluent());
    }
}

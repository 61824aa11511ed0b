package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.message.CallMessage;
import dev.baton.agent.message.CallMessage.NamedGoal;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.sharing.Visibility;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Which open goal the baton agent names (Section 9.2), and how it tells its peers. */
record GoalSelection(RefineContext context) {
    /**
     * The costliest open goal that this agent may tell everyone concerned. Null if there is none, or it yields to a peer.
     *
     * @param reported the estimate for the open goals that not everyone sees
     */
    @Nullable
    OpenGoal choose(PartialPlan plan, int reported, boolean mayYield) {
        return plan.openGoals().stream()
                .filter(this::mayName)
                .max(context.utility().byCost().thenComparingInt(OpenGoal::step))
                .filter(goal -> !(mayYield && shouldYield(goal, plan, reported)))
                .orElse(null);
    }

    /**
     * Whether a peer has a costlier goal, which only that peer can name. It should come first: details that are settled
     * before it is known would often have to be undone.
     */
    private boolean shouldYield(OpenGoal goal, PartialPlan plan, int reported) {
        if (goal.isChoice()) {
            return false;
        }
        int unseen =
                reported == 0 ? 0 : reported - context.utility().estimate(plan).unseen();
        return unseen > Math.max(context.graph().costOf(goal.fluent()), Weights.STEP)
                || plan.openGoals().stream()
                        .anyMatch(other ->
                                !mayName(other) && context.utility().byCost().compare(other, goal) > 0);
    }

    /** Whether this agent has an open goal that no peer can name. */
    boolean hasExclusiveGoal(PartialPlan plan) {
        Visibility visibility = context.task().visibility();
        return plan.openGoals().stream()
                .anyMatch(goal -> goal.own()
                        && (goal.isChoice()
                                || visibility.isPrivate(goal.fluent())
                                || visibility.isWithheld(goal.fluent())));
    }

    CallMessage call(int plan, @Nullable OpenGoal goal) {
        Optional<NamedGoal> named = Optional.ofNullable(goal)
                .filter(one -> !one.isChoice())
                .map(one -> new NamedGoal(
                        one.step(),
                        new int[] {one.fluent()},
                        !(one.own() && context.ownSteps().onlySelfCanSupport(one.fluent()))));
        return new CallMessage(OptionalInt.of(plan), goal != null, named);
    }

    /** Null if this agent does not have the goal's variable. */
    static @Nullable OpenGoal goalOf(CallMessage call, PartialPlan base) {
        return call.goal()
                .map(named ->
                        new OpenGoal(named.step(), named.fluents()[0], base.needs(named.step(), named.fluents()[0])))
                .orElse(null);
    }

    private boolean mayName(OpenGoal goal) {
        return goal.own() || !context.task().visibility().isWithheld(goal.fluent());
    }
}

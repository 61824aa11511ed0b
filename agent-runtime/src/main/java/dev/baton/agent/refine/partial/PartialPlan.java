package dev.baton.agent.refine.partial;

import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.plan.Ordering;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One agent's view of a partial plan (Definition 4). All views have the same steps and the same order; they differ in the fluents that
 * they show. Immutable, and cheap to extend.
 *
 * @param steps by id, starting with the two fictitious ones
 * @param orderings those that {@code order} is the closure of
 * @param weight of all its steps
 */
public record PartialPlan(
        List<PlanStep> steps,
        StepOrder order,
        PersistentList<Ordering> orderings,
        PersistentList<CausalLink> links,
        List<OpenGoal> openGoals,
        int weight) {

    public static final int INIT = 0;
    public static final int GOAL = 1;
    public static final int FIRST_STEP = 2;

    public static PartialPlan empty(List<OpenGoal> goals) {
        List<PlanStep> steps = List.of(PlanStep.FICTITIOUS, PlanStep.FICTITIOUS);
        return new PartialPlan(steps, StepOrder.EMPTY, PersistentList.empty(), PersistentList.empty(), goals, 0);
    }

    public int size() {
        return steps.size();
    }

    /** The new step's id is the old {@link #size()}. Its preconditions become open goals. */
    public PartialPlan withStep(PlanStep step) {
        List<PlanStep> more = new ArrayList<>(size() + 1);
        more.addAll(steps);
        more.add(step);
        List<OpenGoal> open = new ArrayList<>(openGoals);
        for (int fluent : step.preconditions()) {
            open.add(new OpenGoal(size(), fluent, step.operator() != null));
        }
        return new PartialPlan(more, order.withStep(), orderings, links, open, weight + step.weight());
    }

    public PartialPlan withOrdering(Ordering ordering) {
        if (order.precedes(ordering.before(), ordering.after())) {
            return this;
        }
        StepOrder stricter = order.with(ordering.before(), ordering.after());
        return new PartialPlan(steps, stricter, orderings.plus(ordering), links, openGoals, weight);
    }

    /** Also orders the link's ends, and closes the goal that it supports. */
    public PartialPlan withLink(CausalLink link) {
        PartialPlan ordered = withOrdering(new Ordering(link.producer(), link.consumer()))
                .withoutGoals(goal -> goal.step() == link.consumer() && goal.fluent() == link.fluent());
        return new PartialPlan(steps, ordered.order, ordered.orderings, links.plus(link), ordered.openGoals, weight);
    }

    public PartialPlan withGoal(OpenGoal goal) {
        List<OpenGoal> open = new ArrayList<>(openGoals);
        open.add(goal);
        return new PartialPlan(steps, order, orderings, links, open, weight);
    }

    public PartialPlan withoutGoals(Predicate<OpenGoal> closed) {
        List<OpenGoal> open = new ArrayList<>(openGoals);
        open.removeIf(closed);
        return new PartialPlan(steps, order, orderings, links, open, weight);
    }

    /** Whether this agent answers for the fluent at that step, and it is still open. */
    public boolean needs(int step, int fluent) {
        return openGoals.contains(new OpenGoal(step, fluent, true));
    }

    public boolean hasOwnOpenGoal() {
        return openGoals.stream().anyMatch(OpenGoal::own);
    }
}

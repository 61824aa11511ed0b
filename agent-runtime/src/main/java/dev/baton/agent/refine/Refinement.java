package dev.baton.agent.refine;

import dev.baton.agent.task.Vocabulary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's refinement step, as one agent sees it: what a proposal adds to its base plan.
 *
 * @param goals fluents that it adds to the final step, by choosing an option of a disjunction
 * @param chosen the disjunction, if it is this agent's
 * @param support the link for the open goal that the baton agent named
 * @param links the other new links
 */
record Refinement(
        List<PlanStep> steps,
        List<OpenGoal> goals,
        @Nullable OpenGoal chosen,
        @Nullable CausalLink support,
        List<CausalLink> links,
        List<Ordering> orderings) {

    /** The paper's composition of a base plan and a refinement step. */
    PartialPlan applyTo(PartialPlan base, Vocabulary vocabulary) {
        PartialPlan plan = chosen == null ? base : base.withoutGoals(chosen::equals);
        for (PlanStep step : steps) {
            plan = plan.withStep(step);
        }
        for (OpenGoal goal : goals) {
            plan = plan.withGoal(goal);
        }
        for (Ordering ordering : orderings) {
            plan = plan.withOrdering(ordering);
        }
        for (CausalLink link : links) {
            plan = add(link, plan, vocabulary);
        }
        return support == null ? plan : add(support, plan, vocabulary);
    }

    /** A hidden link may be the one that closes a peer's goal on its variable; if not, that peer still has the goal. */
    private static PartialPlan add(CausalLink link, PartialPlan plan, Vocabulary vocabulary) {
        if (!vocabulary.isMarker(link.fluent())) {
            return plan.withLink(link);
        }
        int variable = vocabulary.variableOf(link.fluent());
        return plan.withLink(link)
                .withoutGoals(goal -> !goal.own()
                        && goal.step() == link.consumer()
                        && vocabulary.variableOf(goal.fluent()) == variable);
    }
}

package dev.baton.agent.refine.partial;

import dev.baton.agent.message.ProposedRefinement;
import dev.baton.agent.message.ProposedRefinement.StepOutline;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A refinement step (Definition 7), as one agent sees it: what a proposal adds to its base plan.
 *
 * @param goals fluents that it adds to the final step, by choosing an option of a disjunction
 * @param chosen the disjunction, if it is this agent's
 * @param support the link for the open goal that the baton agent named
 * @param links the other new links
 */
public record Refinement(
        List<PlanStep> steps,
        List<OpenGoal> goals,
        @Nullable OpenGoal chosen,
        @Nullable CausalLink support,
        List<CausalLink> links,
        List<Ordering> orderings) {

    /** A peer's. {@code named} is the open goal of the round, if this agent has its variable. */
    public static Refinement of(ProposedRefinement proposed, PartialPlan base, @Nullable OpenGoal named) {
        List<PlanStep> steps = new ArrayList<>();
        for (int weight : proposed.stepWeights()) {
            int id = base.size() + steps.size();
            steps.add(new PlanStep(weight, proposed.preconditionsOf(id), proposed.effectsOf(id), null));
        }
        List<OpenGoal> goals = Arrays.stream(proposed.preconditionsOf(PartialPlan.GOAL))
                .mapToObj(fluent -> new OpenGoal(PartialPlan.GOAL, fluent, false))
                .toList();
        CausalLink support = named == null || proposed.supporter().isEmpty()
                ? null
                : new CausalLink(proposed.supporter().getAsInt(), named.step(), named.fluent());
        return new Refinement(steps, goals, null, support, proposed.links(), proposed.orderings());
    }

    public ProposedRefinement toProposal(PartialPlan base, int hiddenEstimate, Task task) {
        List<StepOutline> outlines = new ArrayList<>();
        for (PlanStep step : steps) {
            outlines.add(new StepOutline(base.size() + outlines.size(), step.preconditions(), step.effects()));
        }
        outlines.add(new StepOutline(
                PartialPlan.GOAL, goals.stream().mapToInt(OpenGoal::fluent).toArray(), new int[0]));
        // Only a choice adds goals. Without peers every fluent is public and private at once, and plans are
        // compared by shared fluents only.
        boolean seenByAll = chosen == null
                && !task.roster().peers().isEmpty()
                && steps.stream().flatMapToInt(PlanStep::fluents).allMatch(task::isPublic)
                && links.stream().mapToInt(CausalLink::fluent).allMatch(task::isPublic);
        OptionalInt supporter = support == null ? OptionalInt.empty() : OptionalInt.of(support.producer());
        return new ProposedRefinement(
                steps.stream().map(PlanStep::weight).toList(),
                outlines,
                links,
                orderings,
                supporter,
                hiddenEstimate,
                seenByAll);
    }

    /** The composition of a base plan and a refinement step, which gives a refinement plan (Definition 10). */
    public PartialPlan applyTo(PartialPlan base, Vocabulary vocabulary) {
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

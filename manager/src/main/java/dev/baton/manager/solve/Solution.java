package dev.baton.manager.solve;

import dev.baton.agent.language.Role;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.validation.PlanValidator;
import dev.baton.manager.validation.Verdict;
import dev.baton.manager.validation.WrittenPlan;
import dev.baton.schema.PlanPart;
import dev.baton.schema.PrivateGoalResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The agents' parts of a plan, put together and judged. */
final class Solution {
    private static final int SIGNIFICANT_DIGITS = 14;

    private final List<String> roster;
    private final List<PlanPart> parts;
    private final PlanAssembly assembly;
    private final PartialOrderPlan plan;

    /** @param parts in roster order */
    Solution(List<String> roster, List<PlanPart> parts) {
        this.roster = roster;
        this.parts = parts;
        assembly = new PlanAssembly(roster, parts);
        plan = assembly.plan();
    }

    /** The verdict of the validator, where the whole task is at hand. */
    Verdict.Valid validate(List<Role> world, boolean openWorld) {
        return validate(plan, world, openWorld);
    }

    static Verdict.Valid validate(PartialOrderPlan plan, List<Role> world, boolean openWorld) {
        Verdict verdict = new PlanValidator(world, openWorld).validate(WrittenPlan.of(plan));
        if (verdict instanceof Verdict.Invalid invalid) {
            throw Stop.internalFault("the agents' plan is invalid: " + invalid.reason());
        } else if (verdict instanceof Verdict.Undecided undecided) {
            throw new Stop(Result.Cause.LIMIT, "the agents' plan could not be validated: " + undecided.reason());
        }
        return (Verdict.Valid) verdict;
    }

    /** The agents' own verdict, where no one has the whole task. None reports a part before it has reviewed the plan. */
    Verdict.Valid asReviewed() {
        List<Verdict.PrivateGoal> goals = new ArrayList<>();
        for (int agent = 0; agent < parts.size(); agent++) {
            for (PrivateGoalResult goal : parts.get(agent).getPrivateGoals()) {
                goals.add(new Verdict.PrivateGoal(roster.get(agent), goal.getGoal(), goal.getMet()));
            }
        }
        List<Integer> times =
                plan.steps().stream().map(PartialOrderPlan.Step::time).toList();
        return new Verdict.Valid(plan.steps().size(), plan.timeSteps(), times, reportedCost(), goals, List.of());
    }

    /** The rounding removes what binary fractions add to a sum of decimals. */
    private BigDecimal reportedCost() {
        return parts.stream()
                .map(PlanPart::getCost)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .map(sum -> new BigDecimal(sum, new MathContext(SIGNIFICANT_DIGITS)))
                .orElse(BigDecimal.valueOf(plan.steps().size()));
    }

    Result.Solved result(Verdict.Valid verdict, Optional<String> viewer, Effort effort) {
        return new Result.Solved(
                parts.get(0).getStrategy(),
                roster,
                plan,
                verdict.ipcTimes(),
                viewer.map(roster::indexOf).map(assembly::view),
                verdict.cost(),
                verdict.privateGoals().stream()
                        .filter(goal -> viewer.map(goal.agent()::equals).orElse(true))
                        .toList(),
                effort);
    }
}

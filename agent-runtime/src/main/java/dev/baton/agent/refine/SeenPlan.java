package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.partial.PlanStep;
import dev.baton.agent.refine.utility.Score;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Notation;
import dev.baton.agent.task.Operator;
import dev.baton.spi.PlanView;
import dev.baton.spi.StepView;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Puts this agent's view of a partial plan into words for a plug-in, as far as that asks. */
record SeenPlan(RefineContext context, RefinementPlan candidate, PartialPlan plan, Score score) implements PlanView {

    @Override
    public String agent() {
        return nameOf(context.self());
    }

    @Override
    public List<StepView> steps() {
        int[] owners = candidate.owners(plan.size());
        int[] times = plan.order().earliestTimes();
        return Arrays.stream(plan.order().sequence())
                .<StepView>mapToObj(id -> new SeenStep(
                        context.task().notation(), plan.steps().get(id), nameOf(owners[id]), times[id] - 1))
                .toList();
    }

    @Override
    public int timeSteps() {
        return plan.order().timeSteps();
    }

    @Override
    public List<String> openGoals() {
        return plan.openGoals().stream()
                .map(goal -> goal.isChoice()
                        ? context.task().goals().get(goal.goalIndex()).text()
                        : context.task().notation().of(goal.fluent()))
                .toList();
    }

    @Override
    public List<String> unmetPrivateGoals() {
        return context.utility().unmetPrivateGoals(plan).stream()
                .map(Goal::text)
                .toList();
    }

    @Override
    public double remainingWork() {
        return inActions(score.ahead());
    }

    @Override
    public double defaultUtility() {
        return inActions(score.balanced());
    }

    private String nameOf(int agent) {
        return context.plugIns().roster().get(agent);
    }

    private static double inActions(int weight) {
        return (double) weight / Weights.STEP;
    }

    private record SeenStep(Notation notation, PlanStep step, String agent, int time) implements StepView {

        @Override
        public Optional<String> action() {
            return Optional.ofNullable(step.operator()).map(Operator::action);
        }

        @Override
        public List<String> arguments() {
            Operator operator = step.operator();
            return operator == null ? List.of() : notation.argumentsOf(operator);
        }

        @Override
        public List<String> preconditions() {
            return notation.of(step.preconditions());
        }

        @Override
        public List<String> effects() {
            return notation.of(step.effects());
        }

        @Override
        public double weight() {
            return inActions(step.weight());
        }
    }
}

package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Operator;
import dev.baton.spi.PlanView;
import dev.baton.spi.StepView;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Puts this agent's view of a partial plan into words for a plug-in, as far as that asks. */
final class SeenPlan implements PlanView {
    private final Planner planner;
    private final Candidate candidate;
    private final PartialPlan plan;
    private final Score score;

    SeenPlan(Planner planner, Candidate candidate, PartialPlan plan, Score score) {
        this.planner = planner;
        this.candidate = candidate;
        this.plan = plan;
        this.score = score;
    }

    @Override
    public String agent() {
        return nameOf(planner.self());
    }

    @Override
    public List<StepView> steps() {
        int[] owners = candidate.owners(plan.size());
        int[] times = plan.order().earliestTimes();
        return Arrays.stream(plan.order().sequence())
                .<StepView>mapToObj(id -> new SeenStep(plan.steps().get(id), owners[id], times[id] - 1))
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
                        ? planner.task().goals().get(goal.goalIndex()).text()
                        : planner.task().notation().of(goal.fluent()))
                .toList();
    }

    @Override
    public List<String> unmetPrivateGoals() {
        return planner.utility().unmetPrivateGoals(plan).stream()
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
        return planner.preferences().roster().get(agent);
    }

    private List<String> words(int[] fluents) {
        return Arrays.stream(planner.vocabulary().mostTelling(fluents))
                .mapToObj(planner.task().notation()::of)
                .toList();
    }

    private static double inActions(int weight) {
        return (double) weight / Weights.STEP;
    }

    private final class SeenStep implements StepView {
        private final PlanStep step;
        private final int owner;
        private final int time;

        SeenStep(PlanStep step, int owner, int time) {
            this.step = step;
            this.owner = owner;
            this.time = time;
        }

        @Override
        public String agent() {
            return nameOf(owner);
        }

        @Override
        public Optional<String> action() {
            return Optional.ofNullable(step.operator()).map(Operator::action);
        }

        @Override
        public List<String> arguments() {
            Operator operator = step.operator();
            return operator == null ? List.of() : planner.task().notation().argumentsOf(operator);
        }

        @Override
        public List<String> preconditions() {
            return words(step.preconditions());
        }

        @Override
        public List<String> effects() {
            return words(step.effects());
        }

        @Override
        public int time() {
            return time;
        }

        @Override
        public double weight() {
            return inActions(step.weight());
        }
    }
}

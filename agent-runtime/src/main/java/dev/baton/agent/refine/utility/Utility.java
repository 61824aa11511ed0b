package dev.baton.agent.refine.utility;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.refine.partial.Causality;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The utility function F (Section 9.2): what a partial plan is expected to cost once complete, on one agent's view. Lower is
 * better. An open goal costs what the dis-RPG says, or nothing if a step of the plan could still support it. Goals on
 * a variable whose values are objects cost what they do in a {@link RoughCompletion}.
 */
public final class Utility {
    /**
     * What is left to do.
     *
     * @param common for the open goals that every agent sees
     * @param hidden for the others that this agent sees
     * @param timeSteps of the whole plan, once those goals are closed
     * @param privateGoalPenalty for its private goals that the plan leaves unmet
     * @param deadEnd whether an open goal is out of reach, which shows a dead-end plan (Definition 11) early
     */
    public record Estimate(int common, int hidden, int timeSteps, int privateGoalPenalty, boolean deadEnd) {
        /** The part that peers cannot work out for themselves. */
        public int unseen() {
            return hidden + privateGoalPenalty;
        }
    }

    /** Small, or a branch that meets a private goal and never the global one could hold the search up for long. */
    private static final int PRIVATE_GOAL_PENALTY = Weights.STEP;

    private final DisRpg graph;
    private final Task task;
    private final Causality causality;
    private final TransitionGraphs transitions;
    private final List<Goal> privateGoals;
    private final IntIntHashMap costs = new IntIntHashMap();

    public Utility(DisRpg graph, Causality causality, TransitionGraphs transitions) {
        this.transitions = transitions;
        this.graph = graph;
        this.task = graph.task();
        this.causality = causality;
        this.privateGoals = graph.reachablePrivateGoals();
    }

    /** {@code reported} is what the plan's proposers have said of the open goals that not everyone sees. */
    public Score of(PartialPlan plan, Estimate estimate, int reported) {
        int timeSteps = plan.order().timeSteps();
        return new Score(
                Score.of(plan.weight(), timeSteps) + estimate.privateGoalPenalty(),
                Score.of(
                        estimate.common() + Math.max(estimate.hidden(), reported),
                        Math.max(0, estimate.timeSteps() - timeSteps)));
    }

    public Estimate estimate(PartialPlan plan) {
        EffectSupply supply = new EffectSupply(plan, causality);
        RoughCompletion completion = new RoughCompletion(graph, causality, transitions, plan);
        List<OpenGoal> toured = new ArrayList<>();
        for (OpenGoal goal : plan.openGoals()) {
            int cost = goal.isChoice() ? costOfChoice(goal) : costToProduce(goal.fluent());
            if (!goal.isChoice() && transitions.covers(goal.fluent()) && cost != DisRpg.UNREACHED) {
                toured.add(goal);
            } else if (goal.isChoice() || supply.needsNewStep(goal)) {
                if (cost == DisRpg.UNREACHED && goal.own()) {
                    return new Estimate(0, 0, 0, 0, true);
                }
                completion.charge(goal, cost, goal.isChoice() ? 0 : graph.levelOf(goal.fluent()));
            }
        }
        completion.tour(toured);
        return new Estimate(
                completion.common(),
                completion.hidden(),
                completion.timeSteps(),
                PRIVATE_GOAL_PENALTY * unmetPrivateGoals(plan).size(),
                false);
    }

    /** Those that are not plainly out of reach. */
    public List<Goal> unmetPrivateGoals(PartialPlan plan) {
        if (privateGoals.isEmpty()) {
            return privateGoals;
        }
        int[] sequence = plan.order().sequence();
        return privateGoals.stream()
                .filter(goal -> !goal.isMet(fluent -> causality.holdsAfter(plan, sequence, fluent)))
                .toList();
    }

    /** Orders open goals by their level in the dis-RPG, and within a level by cost. A disjunction is the costliest. */
    public Comparator<OpenGoal> byCost() {
        return Comparator.<OpenGoal>comparingInt(
                        goal -> goal.isChoice() ? DisRpg.UNREACHED : graph.levelOf(goal.fluent()))
                .thenComparingInt(goal -> goal.isChoice() ? costOfChoice(goal) : graph.costOf(goal.fluent()));
    }

    private int costOfChoice(OpenGoal choice) {
        return (int) task.goals().get(choice.goalIndex()).options().stream()
                .mapToLong(option -> Math.min(
                        DisRpg.UNREACHED,
                        Arrays.stream(option).mapToLong(graph::costOf).sum()))
                .min()
                .orElse(DisRpg.UNREACHED);
    }

    private int costToProduce(int fluent) {
        if (!costs.containsKey(fluent)) {
            costs.put(fluent, graph.costToProduce(fluent));
        }
        return costs.get(fluent);
    }
}

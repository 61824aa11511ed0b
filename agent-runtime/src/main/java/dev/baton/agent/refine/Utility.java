package dev.baton.agent.refine;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongHashSet;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The paper's utility function: what a partial plan is expected to cost once complete, on one agent's view. Lower is
 * better. An open goal costs what the dis-RPG says, or nothing if a step of the plan could still support it.
 */
final class Utility {
    /**
     * What is left to do.
     *
     * @param common for the open goals that every agent sees
     * @param hidden for the others that this agent sees
     * @param regret for its private goals that the plan leaves unmet
     * @param deadEnd whether one of its open goals can never be supported
     */
    record Estimate(int common, int hidden, int regret, boolean deadEnd) {
        /** The part that peers cannot work out for themselves. */
        int unseen() {
            return hidden + regret;
        }
    }

    /** Work ahead counts for more than work done, which trades the shortest plan for a far smaller search. */
    private static final double AHEAD = 1.5;

    /** Small, or a branch that meets a private goal and never the global one could hold the search up for long. */
    private static final int REGRET = Weights.STEP;

    private static final int DEAREST = 1000 * Weights.STEP;

    private final DisRpg graph;
    private final Task task;
    private final Causality causality;
    private final List<Goal> privateGoals;
    private final IntIntHashMap costs = new IntIntHashMap();

    Utility(DisRpg graph, Causality causality) {
        this.graph = graph;
        this.task = graph.task();
        this.causality = causality;
        this.privateGoals = graph.reachablePrivateGoals();
    }

    /** {@code reported} is what the plan's proposers have said of the open goals that not everyone sees. */
    int of(PartialPlan plan, Estimate estimate, int reported) {
        return plan.weight()
                + estimate.regret()
                + (int) (AHEAD * (estimate.common() + Math.max(estimate.hidden(), reported)));
    }

    Estimate estimate(PartialPlan plan) {
        Supply supply = new Supply(plan);
        int common = 0;
        int hidden = 0;
        for (OpenGoal goal : plan.openGoals()) {
            int cost = goal.isChoice() ? costOfChoice(goal) : supply.claim(goal);
            if (cost == DisRpg.UNREACHED && goal.own()) {
                return new Estimate(0, 0, 0, true);
            } else if (!goal.isChoice() && task.isPublic(goal.fluent())) {
                common += Math.min(cost, DEAREST);
            } else {
                hidden += Math.min(cost, DEAREST);
            }
        }
        return new Estimate(common, hidden, REGRET * unmetPrivateGoals(plan).size(), false);
    }

    /** Those that are not plainly out of reach. */
    List<Goal> unmetPrivateGoals(PartialPlan plan) {
        if (privateGoals.isEmpty()) {
            return privateGoals;
        }
        int[] sequence = plan.order().sequence();
        return privateGoals.stream()
                .filter(goal -> !goal.isMet(fluent -> causality.holdsAfter(plan, sequence, fluent)))
                .toList();
    }

    /** Orders open goals by their level in the dis-RPG, and within a level by cost. A disjunction is the costliest. */
    Comparator<OpenGoal> byCost() {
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

    /** The effects of a plan's steps. A step that undoes what it needs uses the effect up, so each serves only one such. */
    private final class Supply {
        private static final int NEW_STEP = -1;

        private final PartialPlan plan;
        private final LongHashSet usedUp = new LongHashSet();
        private final LongHashSet paidFor = new LongHashSet();

        Supply(PartialPlan plan) {
            this.plan = plan;
            for (CausalLink link : plan.links().toList()) {
                if (usesUp(link.consumer(), link.fluent())) {
                    usedUp.add(key(link.producer(), link.fluent()));
                }
            }
        }

        /** What the goal adds to the estimate. */
        int claim(OpenGoal goal) {
            int fluent = goal.fluent();
            boolean exclusive = usesUp(goal.step(), fluent);
            for (int step = 0; step < plan.size(); step++) {
                if (plan.order().allows(step, goal.step())
                        && causality.supports(plan, step, fluent)
                        && !isCutOff(step, goal)
                        && (!exclusive || usedUp.add(key(step, fluent)))) {
                    return 0;
                }
            }
            boolean first = paidFor.add(fluent);
            boolean needsAnother = exclusive && !usedUp.add(key(NEW_STEP, fluent));
            return first || needsAnother ? costToProduce(fluent) : 0;
        }

        /** Whether some step must undo the fluent between the producer and the goal. */
        private boolean isCutOff(int producer, OpenGoal goal) {
            for (int step = PartialPlan.FIRST_STEP; step < plan.size(); step++) {
                if (plan.order().precedes(producer, step)
                        && plan.order().precedes(step, goal.step())
                        && usesUp(step, goal.fluent())) {
                    return true;
                }
            }
            return false;
        }

        private boolean usesUp(int step, int fluent) {
            return causality.undoes(plan.steps().get(step).effects(), fluent);
        }

        private static long key(int step, int fluent) {
            return (long) step << 32 | fluent;
        }
    }
}

package dev.baton.agent.graph;

import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Operator;

/**
 * The common scale of all estimates, on which an action of mean cost weighs {@link #STEP}. Part of a weight is fixed,
 * so that a free action still counts as a step and search does not drown in free ones.
 *
 * @param meanCost over the agents whose actions have costs; 0 if none do
 * @param fixed the part of a mean action's weight that does not depend on its cost
 * @param timeRate what a unit of makespan costs
 */
public record Weights(double meanCost, double fixed, double timeRate) {
    public static final int STEP = 10;

    private static final int HEAVIEST = 100 * STEP;
    private static final int HEAVIEST_SUM = 1 << 24;

    /**
     * Weights that suit a search for any plan. They are half fixed in a classical task. In any other they count steps, since
     * durations differ so much that short steps would drown a search, and an auction sees to the cost.
     */
    static Weights forAnyPlan(double meanCost, Measures measures) {
        return new Weights(
                meanCost, measures.isClassical() ? 0.5 : 1, measures.objective().timeRate());
    }

    /** Weights that follow the costs as closely as the scale allows, for a search for cheap plans. */
    public Weights byCost() {
        return new Weights(meanCost, 1.0 / STEP, timeRate);
    }

    /** The weight of a makespan, which is in ticks. */
    public int ofTime(long ticks) {
        return ofCost(timeRate * Ticks.inUnits(ticks));
    }

    /** What a cost adds to the fixed part of a weight. */
    public int ofCost(double cost) {
        return meanCost <= 0
                ? 0
                : (int) Math.min(HEAVIEST_SUM, Math.round(STEP * (1 - fixed) * Math.max(0, cost) / meanCost));
    }

    public int of(Operator operator) {
        if (meanCost <= 0) {
            return STEP;
        }
        return (int) Math.min(HEAVIEST, Math.round(STEP * (fixed + (1 - fixed) * operator.cost() / meanCost)));
    }
}

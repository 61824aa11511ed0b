package dev.baton.agent.graph;

import dev.baton.agent.task.Operator;

/**
 * The common scale of all estimates, on which an action of mean cost weighs {@link #STEP}. Half of a weight is fixed,
 * so that a free action still counts as a step and search does not drown in free ones.
 *
 * @param meanCost over the agents whose actions have costs; 0 if none do
 */
public record Weights(double meanCost) {
    public static final int STEP = 10;

    private static final int HEAVIEST = 100 * STEP;

    public int of(Operator operator) {
        if (meanCost <= 0) {
            return STEP;
        }
        return (int) Math.min(HEAVIEST, Math.round(STEP * (1 + operator.cost() / meanCost) / 2));
    }
}

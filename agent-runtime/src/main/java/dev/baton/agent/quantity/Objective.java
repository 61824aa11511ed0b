package dev.baton.agent.quantity;

import com.carrotsearch.hppc.IntDoubleHashMap;
import java.util.Optional;

/**
 * What the agents minimize, as one of them knows it.
 *
 * @param stated whether some agent has a metric other than {@code minimize (total-cost)}
 * @param timeRate the price of a unit of makespan or, in a task without time, of a step
 * @param rates by number, the price of each unit that it gains
 * @param base what this agent counts before any step: a constant, and the initial values of the numbers it answers for
 * @param maximize what its own metric says, if it has one
 */
public record Objective(
        boolean stated, double timeRate, IntDoubleHashMap rates, double base, Optional<Boolean> maximize) {
    /** For a task whose operators' costs are all that counts. */
    public static final Objective COSTS = new Objective(false, 0, new IntDoubleHashMap(), 0, Optional.empty());

    public double rateOf(int number) {
        return rates.get(number);
    }
}

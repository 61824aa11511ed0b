package dev.baton.manager.plan.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * How good a plan is, beyond its cost.
 *
 * @param makespan in a temporal task, the time at which the last step ends
 * @param metric the value of the task's {@code :metric}; empty in a classical task, where that is the cost
 * @param violated the names of the preferences that it misses, one for each instance
 */
public record Quality(
        Optional<BigDecimal> makespan, Optional<BigDecimal> metric, boolean maximized, List<String> violated) {
    public static final Quality NONE = new Quality(Optional.empty(), Optional.empty(), false, List.of());
}

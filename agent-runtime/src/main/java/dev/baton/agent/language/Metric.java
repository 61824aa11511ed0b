package dev.baton.agent.language;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * A {@code :metric}, multiplied out into a sum.
 *
 * @param time the factor of {@code total-time}
 * @param fluents the factor of each ground numeric fluent, {@code total-cost} among them
 * @param violations the factor of {@code is-violated}, by the preference's name
 */
public record Metric(
        boolean maximize,
        BigDecimal constant,
        BigDecimal time,
        Map<Atom, BigDecimal> fluents,
        Map<String, BigDecimal> violations) {
    public static final Atom TOTAL_COST = new Atom("total-cost", List.of(), Atom.TRUE);

    /** Whether it is {@code minimize (total-cost)}, which a task without a metric is taken to ask for. */
    public boolean isPlainCost() {
        return !maximize
                && constant.signum() == 0
                && time.signum() == 0
                && violations.isEmpty()
                && fluents.size() == 1
                && fluents.getOrDefault(TOTAL_COST, BigDecimal.ZERO).compareTo(BigDecimal.ONE) == 0;
    }
}

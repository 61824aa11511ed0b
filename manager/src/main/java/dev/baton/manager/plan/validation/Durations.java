package dev.baton.manager.plan.validation;

import dev.baton.agent.language.Inequality;
import dev.baton.manager.task.world.ExactNumbers;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundSpan;
import dev.baton.manager.task.world.WorldState;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges how long a step takes. */
final class Durations {
    /** A plan may round a duration to this grid. */
    static final BigDecimal TOLERANCE = new BigDecimal("0.001");

    private Durations() {}

    /** Why an action that starts in this state cannot take the time that the plan gives it. */
    static Optional<String> fault(GroundAction action, @Nullable BigDecimal duration, WorldState state) {
        if (action.span().isEmpty()) {
            return Optional.empty();
        } else if (duration == null) {
            return Optional.of("it is durative, but the plan gives it no duration");
        } else if (duration.signum() <= 0) {
            return Optional.of("its duration is " + ExactNumbers.text(duration) + ", which is not positive");
        }
        FormulaText notation = new FormulaText(action.actor());
        return action.span().get().duration().stream()
                .flatMap(bound -> fault(bound, duration, state).stream()
                        .map(fault -> fault + notation.values(bound.amount().variables(), state)))
                .findFirst();
    }

    private static Optional<String> fault(GroundSpan.Bound bound, BigDecimal duration, WorldState state) {
        Optional<BigDecimal> amount = bound.amount().value(state);
        if (amount.isEmpty()) {
            return Optional.of("its duration " + bound.amount().whyUndefined(state));
        }
        String required = switch (bound.relation()) {
                    case LESS, AT_MOST -> "at most ";
                    case EQUAL -> "";
                    case AT_LEAST, GREATER -> "at least ";
                }
                + ExactNumbers.text(amount.get());
        // In doubles, so that a duration that is off by exactly the tolerance fares as it does with VAL.
        double excess = duration.doubleValue() - amount.get().doubleValue();
        boolean isLimit = bound.relation() != Inequality.AT_LEAST && bound.relation() != Inequality.GREATER;
        if (isLimit && amount.get().signum() <= 0) {
            return Optional.of("its duration would have to be " + required + ", which is not positive");
        }
        boolean fits = bound.relation() == Inequality.EQUAL
                ? Math.abs(excess) < TOLERANCE.doubleValue()
                : (isLimit ? excess : -excess) <= TOLERANCE.doubleValue();
        return fits
                ? Optional.empty()
                : Optional.of("its duration is " + ExactNumbers.text(duration) + ", but must be " + required);
    }
}

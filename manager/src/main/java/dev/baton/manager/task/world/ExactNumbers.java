package dev.baton.manager.task.world;

import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.language.Inequality;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * The validator's arithmetic. It is decimal, so that 0.1 + 0.2 is 0.3, and far more precise than the planner's. It has
 * the range of a double.
 */
public final class ExactNumbers {
    private static final MathContext PRECISION = new MathContext(60);
    private static final MathContext SHOWN = new MathContext(15);

    /** Relative to the larger number, or to 1. It covers what is lost where a quotient is cut off. */
    private static final BigDecimal TOLERANCE = new BigDecimal("1e-9");

    private static final BigDecimal WIDEST_TOLERANCE = new BigDecimal("1e-6");

    private static final BigDecimal LARGEST = BigDecimal.valueOf(Double.MAX_VALUE);
    private static final BigDecimal SMALLEST = BigDecimal.valueOf(Double.MIN_VALUE);

    private ExactNumbers() {}

    /** Empty if it divides by zero or overflows. */
    static Optional<BigDecimal> apply(Arithmetic arithmetic, BigDecimal left, BigDecimal right) {
        if (dividesByZero(arithmetic, right)) {
            return Optional.empty();
        }
        BigDecimal result = switch (arithmetic) {
            case PLUS -> left.add(right, PRECISION);
            case MINUS -> left.subtract(right, PRECISION);
            case TIMES -> left.multiply(right, PRECISION);
            case DIVIDED_BY -> left.divide(right, PRECISION);
        };
        return Optional.of(result.abs().compareTo(SMALLEST) < 0 ? BigDecimal.ZERO : result)
                .filter(ExactNumbers::isInRange);
    }

    static boolean dividesByZero(Arithmetic arithmetic, BigDecimal right) {
        return arithmetic == Arithmetic.DIVIDED_BY && holds(Inequality.EQUAL, right, BigDecimal.ZERO);
    }

    public static boolean isInRange(BigDecimal number) {
        return number.abs().compareTo(LARGEST) <= 0;
    }

    static boolean holds(Inequality relation, BigDecimal left, BigDecimal right) {
        BigDecimal difference = left.subtract(right, PRECISION);
        BigDecimal size = left.abs().max(right.abs()).max(BigDecimal.ONE);
        int sign = difference.abs().compareTo(size.multiply(TOLERANCE).min(WIDEST_TOLERANCE)) <= 0
                ? 0
                : difference.signum();
        return switch (relation) {
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case EQUAL -> sign == 0;
            case AT_LEAST -> sign >= 0;
            case GREATER -> sign > 0;
        };
    }

    /** With no more digits than a person wants to read. */
    public static BigDecimal rounded(BigDecimal number) {
        return number.round(SHOWN).stripTrailingZeros();
    }

    public static String text(BigDecimal number) {
        BigDecimal shown = rounded(number);
        return Math.abs(shown.scale()) > 2 * SHOWN.getPrecision() ? shown.toString() : shown.toPlainString();
    }
}

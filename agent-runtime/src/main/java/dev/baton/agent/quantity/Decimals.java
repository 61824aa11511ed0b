package dev.baton.agent.quantity;

import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.language.Inequality;
import java.math.BigDecimal;
import java.math.MathContext;

/** Arithmetic on doubles that comes out as it would on the decimals in the files: 0.3 - 0.1 is 0.2. */
public final class Decimals {
    private static final double PLACES = 1e9;

    /** The relative error of a few operations on doubles. */
    private static final double NOISE = 1e-14;

    /** However large two numbers are, they are not equal if they differ by more. */
    private static final double WIDEST_TOLERANCE = 1e-6;

    private Decimals() {}

    /** NaN where the result is not finite. */
    public static double apply(Arithmetic arithmetic, double left, double right) {
        double result = switch (arithmetic) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case DIVIDED_BY -> left / right;
        };
        if (!Double.isFinite(result)) {
            return Double.NaN;
        }
        boolean isSum = arithmetic == Arithmetic.PLUS || arithmetic == Arithmetic.MINUS;
        double size = isSum ? Math.max(Math.abs(left), Math.abs(right)) : Math.abs(result);
        double round = Math.rint(result * PLACES) / PLACES;
        // Adding 0 turns -0 into 0, which keeps equal states equal.
        return (size < PLACES && Math.abs(round - result) <= NOISE * size ? round : result) + 0.0;
    }

    public static double sum(double left, double right) {
        return apply(Arithmetic.PLUS, left, right);
    }

    /** False if either side is NaN. */
    public static boolean holds(Inequality relation, double left, double right) {
        double size = Math.max(1, Math.max(Math.abs(left), Math.abs(right)));
        double tolerance = Math.min(WIDEST_TOLERANCE, size / PLACES);
        double excess = left - right;
        return switch (relation) {
            case LESS -> excess < -tolerance;
            case AT_MOST -> excess <= tolerance;
            case EQUAL -> Math.abs(excess) <= tolerance;
            case AT_LEAST -> excess >= -tolerance;
            case GREATER -> excess > tolerance;
        };
    }

    /** Without an exponent or needless zeros. */
    public static String text(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, MathContext.DECIMAL64)
                        .stripTrailingZeros()
                        .toPlainString()
                : "undefined";
    }
}

package dev.baton.agent.quantity;

import dev.baton.agent.language.Inequality;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A ground comparison that steps can make true or false. */
public record Threshold(Inequality relation, Amount left, Amount right) {
    public boolean holdsIn(IntToDoubleFunction numbers) {
        return Decimals.holds(relation, left.valueIn(numbers, 0), right.valueIn(numbers, 0));
    }

    /** The numbers that it reads, each once. */
    public int[] numbers() {
        return IntStream.concat(left.numbers(), right.numbers()).distinct().toArray();
    }

    /** Whether it could come to hold when the number rises or, if {@code direction} is negative, falls. */
    public boolean mayGainFrom(int number, double direction) {
        double gain = slope(number) * direction;
        return switch (relation) {
            case LESS, AT_MOST -> !(gain >= 0);
            case EQUAL -> gain != 0;
            case AT_LEAST, GREATER -> !(gain <= 0);
        };
    }

    /** The value of a number at which both sides are equal, while all others stay; NaN unless it is linear in that. */
    public double turningPoint(int number, IntToDoubleFunction numbers) {
        return numbers.applyAsDouble(number) - (left.valueIn(numbers, 0) - right.valueIn(numbers, 0)) / slope(number);
    }

    private double slope(int number) {
        return left.slope(number) - right.slope(number);
    }
}

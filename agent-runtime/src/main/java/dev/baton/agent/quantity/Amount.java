package dev.baton.agent.quantity;

import dev.baton.agent.language.Arithmetic;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A ground numeric expression. Its value is NaN if it reads an undefined number, divides by zero or overflows. */
public sealed interface Amount {

    record Fixed(double value) implements Amount {
        public static final Fixed ZERO = new Fixed(0);
    }

    /** The value of a number that steps change. */
    record Current(int number) implements Amount {}

    /** The duration of the step. */
    record StepDuration() implements Amount {}

    record Combined(Arithmetic arithmetic, Amount left, Amount right) implements Amount {}

    /** Works the result out at once if both sides are fixed. */
    static Amount of(Arithmetic arithmetic, Amount left, Amount right) {
        return left instanceof Fixed one && right instanceof Fixed other
                ? new Fixed(Decimals.apply(arithmetic, one.value, other.value))
                : new Combined(arithmetic, left, right);
    }

    default double valueIn(IntToDoubleFunction numbers, double duration) {
        if (this instanceof Fixed fixed) {
            return fixed.value;
        } else if (this instanceof Current current) {
            return numbers.applyAsDouble(current.number);
        } else if (this instanceof Combined both) {
            return Decimals.apply(
                    both.arithmetic, both.left.valueIn(numbers, duration), both.right.valueIn(numbers, duration));
        }
        return duration;
    }

    /** The same amount with another in place of the step's duration. */
    default Amount lasting(Amount duration) {
        if (this instanceof Combined both) {
            return of(both.arithmetic, both.left.lasting(duration), both.right.lasting(duration));
        }
        return this instanceof StepDuration ? duration : this;
    }

    default boolean readsDuration() {
        return this instanceof StepDuration
                || (this instanceof Combined both && (both.left.readsDuration() || both.right.readsDuration()));
    }

    /** The numbers that it reads. */
    default IntStream numbers() {
        if (this instanceof Combined both) {
            return IntStream.concat(both.left.numbers(), both.right.numbers());
        }
        return this instanceof Current current ? IntStream.of(current.number) : IntStream.empty();
    }

    /** How much it grows with each unit of a number; NaN if that depends on the state. */
    default double slope(int number) {
        if (!(this instanceof Combined both)) {
            return this instanceof Current current && current.number == number ? 1 : 0;
        }
        double left = both.left.slope(number);
        double right = both.right.slope(number);
        if (left == 0 && right == 0) {
            return 0;
        }
        return switch (both.arithmetic) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left == 0 ? both.left.constant() * right : left * both.right.constant();
            case DIVIDED_BY -> left / both.right.constant();
        };
    }

    /** Its value if that is the same in every state, and else NaN. */
    default double constant() {
        return this instanceof Fixed fixed ? fixed.value : Double.NaN;
    }
}

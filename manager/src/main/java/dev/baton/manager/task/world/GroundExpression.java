package dev.baton.manager.task.world;

import dev.baton.agent.language.Arithmetic;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/** A ground numeric expression. */
public sealed interface GroundExpression {
    /** Gives each numeric variable its value, or none. */
    interface Valuation {
        Optional<BigDecimal> number(WorldVariable variable);
    }

    /** Empty if it reads an undefined number, divides by zero or overflows. */
    Optional<BigDecimal> value(Valuation numbers);

    Stream<WorldVariable> variables();

    String text(FormulaText notation);

    /** For an expression that has no value, says which of the three it does. */
    default String whyUndefined(Valuation numbers) {
        return "reads an undefined number";
    }

    record Constant(BigDecimal number) implements GroundExpression {
        @Override
        public Optional<BigDecimal> value(Valuation numbers) {
            return Optional.of(number).filter(ExactNumbers::isInRange);
        }

        @Override
        public Stream<WorldVariable> variables() {
            return Stream.empty();
        }

        @Override
        public String text(FormulaText notation) {
            return ExactNumbers.text(number);
        }

        @Override
        public String whyUndefined(Valuation numbers) {
            return "overflows";
        }
    }

    /** A numeric variable. One that is an action's cost counts as 0 where it has no value. */
    record Value(WorldVariable variable, boolean isCost) implements GroundExpression {
        @Override
        public Optional<BigDecimal> value(Valuation numbers) {
            return numbers.number(variable).or(() -> isCost ? Optional.of(BigDecimal.ZERO) : Optional.empty());
        }

        @Override
        public Stream<WorldVariable> variables() {
            return Stream.of(variable);
        }

        @Override
        public String text(FormulaText notation) {
            return notation.variable(variable);
        }
    }

    record Operation(Arithmetic arithmetic, GroundExpression left, GroundExpression right) implements GroundExpression {
        @Override
        public Optional<BigDecimal> value(Valuation numbers) {
            return left.value(numbers)
                    .flatMap(first ->
                            right.value(numbers).flatMap(second -> ExactNumbers.apply(arithmetic, first, second)));
        }

        @Override
        public Stream<WorldVariable> variables() {
            return Stream.concat(left.variables(), right.variables());
        }

        @Override
        public String text(FormulaText notation) {
            return FormulaText.list(arithmetic.sign(), Stream.of(left.text(notation), right.text(notation)));
        }

        @Override
        public String whyUndefined(Valuation numbers) {
            if (left.value(numbers).isEmpty()) {
                return left.whyUndefined(numbers);
            }
            return right.value(numbers)
                    .map(second -> ExactNumbers.dividesByZero(arithmetic, second) ? "divides by zero" : "overflows")
                    .orElseGet(() -> right.whyUndefined(numbers));
        }
    }
}

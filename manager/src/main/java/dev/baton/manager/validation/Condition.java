package dev.baton.manager.validation;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A ground formula in negation normal form. */
sealed interface Condition {
    Condition ALWAYS = new All(List.of());
    Condition NEVER = new Any(List.of());

    /** Whether the formula is true when just the fluents that pass {@code test} are. */
    boolean given(Predicate<Fluent> test);

    Stream<Variable> variables();

    /** Says that a variable has a value, or has not. A false fact is one that has not the value "true". */
    record Fluent(Variable variable, String value, boolean positive) implements Condition {
        @Override
        public boolean given(Predicate<Fluent> test) {
            return test.test(this);
        }

        @Override
        public Stream<Variable> variables() {
            return Stream.of(variable);
        }

        Fluent negated() {
            return new Fluent(variable, value, !positive);
        }

        boolean contradicts(Fluent other) {
            boolean sameValue = value.equals(other.value);
            boolean clash = positive == other.positive ? (positive && !sameValue) : sameValue;
            return clash && variable.equals(other.variable);
        }
    }

    record All(List<Condition> parts) implements Condition {
        @Override
        public boolean given(Predicate<Fluent> test) {
            return parts.stream().allMatch(part -> part.given(test));
        }

        @Override
        public Stream<Variable> variables() {
            return parts.stream().flatMap(Condition::variables);
        }
    }

    record Any(List<Condition> parts) implements Condition {
        @Override
        public boolean given(Predicate<Fluent> test) {
            return parts.stream().anyMatch(part -> part.given(test));
        }

        @Override
        public Stream<Variable> variables() {
            return parts.stream().flatMap(Condition::variables);
        }
    }
}

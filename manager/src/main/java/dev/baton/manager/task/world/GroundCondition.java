package dev.baton.manager.task.world;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A ground formula in negation normal form. */
public sealed interface GroundCondition {
    GroundCondition ALWAYS = new All(List.of());
    GroundCondition NEVER = new Any(List.of());

    /** Whether the formula is true when just the fluents that pass {@code test} are. */
    boolean given(Predicate<Fluent> test);

    Stream<WorldVariable> variables();

    /** Says that a variable has a value, or has not. A false fact is one that has not the value "true". */
    public record Fluent(WorldVariable variable, String value, boolean positive) implements GroundCondition {
        @Override
        public boolean given(Predicate<Fluent> test) {
            return test.test(this);
        }

        @Override
        public Stream<WorldVariable> variables() {
            return Stream.of(variable);
        }

        Fluent negated() {
            return new Fluent(variable, value, !positive);
        }

        public boolean contradicts(Fluent other) {
            boolean sameValue = value.equals(other.value);
            boolean clash = positive == other.positive ? (positive && !sameValue) : sameValue;
            return clash && variable.equals(other.variable);
        }
    }

    record All(List<GroundCondition> parts) implements GroundCondition {
        @Override
        public boolean given(Predicate<Fluent> test) {
            return parts.stream().allMatch(part -> part.given(test));
        }

        @Override
        public Stream<WorldVariable> variables() {
            return parts.stream().flatMap(GroundCondition::variables);
        }
    }

    record Any(List<GroundCondition> parts) implements GroundCondition {
        @Override
        public boolean given(Predicate<Fluent> test) {
            return parts.stream().anyMatch(part -> part.given(test));
        }

        @Override
        public Stream<WorldVariable> variables() {
            return parts.stream().flatMap(GroundCondition::variables);
        }
    }
}

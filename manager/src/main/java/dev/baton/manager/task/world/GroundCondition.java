package dev.baton.manager.task.world;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Inequality;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A ground formula in negation normal form. */
public sealed interface GroundCondition {
    GroundCondition ALWAYS = new All(List.of());
    GroundCondition NEVER = new Any(List.of());

    /** Whether the formula is true when just the leaves that pass {@code test} are. */
    boolean given(Predicate<Leaf> test);

    Stream<Leaf> leaves();

    /** Those that decide it. A derived fact stands for the variables that it rests on. */
    Stream<WorldVariable> variables();

    /** A condition without parts. */
    sealed interface Leaf extends GroundCondition {
        @Override
        default boolean given(Predicate<Leaf> test) {
            return test.test(this);
        }

        @Override
        default Stream<Leaf> leaves() {
            return Stream.of(this);
        }
    }

    /** Says that a variable has a value, or has not. A false fact is one that has not the value "true". */
    public record Fluent(WorldVariable variable, String value, boolean positive) implements Leaf {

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

    /** A comparison of two numbers. It fails if a side is undefined. */
    record Compared(Inequality relation, GroundExpression left, GroundExpression right) implements Leaf {
        @Override
        public Stream<WorldVariable> variables() {
            return Stream.concat(left.variables(), right.variables());
        }

        public boolean holds(GroundExpression.Valuation numbers) {
            return left.value(numbers)
                    .flatMap(first -> right.value(numbers).map(second -> ExactNumbers.holds(relation, first, second)))
                    .orElse(false);
        }
    }

    /** Says that one role's rules give a fact, or do not. */
    record Derived(GroundRules rules, Atom fact, boolean positive) implements Leaf {
        @Override
        public Stream<WorldVariable> variables() {
            return rules.foundation(fact).stream();
        }

        Derived negated() {
            return new Derived(rules, fact, !positive);
        }

        GroundCondition body() {
            return rules.body(fact);
        }

        int stratum() {
            return rules.stratum(fact);
        }
    }

    record All(List<GroundCondition> parts) implements GroundCondition {
        @Override
        public boolean given(Predicate<Leaf> test) {
            return parts.stream().allMatch(part -> part.given(test));
        }

        @Override
        public Stream<Leaf> leaves() {
            return parts.stream().flatMap(GroundCondition::leaves);
        }

        @Override
        public Stream<WorldVariable> variables() {
            return parts.stream().flatMap(GroundCondition::variables);
        }
    }

    record Any(List<GroundCondition> parts) implements GroundCondition {
        @Override
        public boolean given(Predicate<Leaf> test) {
            return parts.stream().anyMatch(part -> part.given(test));
        }

        @Override
        public Stream<Leaf> leaves() {
            return parts.stream().flatMap(GroundCondition::leaves);
        }

        @Override
        public Stream<WorldVariable> variables() {
            return parts.stream().flatMap(GroundCondition::variables);
        }
    }
}

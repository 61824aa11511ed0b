package dev.baton.agent.task.lifted;

import dev.baton.agent.language.Inequality;
import java.util.List;

/** A formula over slots and ids, ready to be evaluated under a binding. */
public sealed interface Condition {
    record Literal(Pattern pattern) implements Condition {}

    record Equality(int left, int right, boolean positive) implements Condition {
        public boolean holds(int[] binding) {
            return (Pattern.resolve(left, binding) == Pattern.resolve(right, binding)) == positive;
        }
    }

    record Comparison(Inequality relation, Term left, Term right) implements Condition {}

    /** A conjunction if {@code all}, else a disjunction. */
    record Junction(boolean all, List<Condition> parts) implements Condition {}

    /** Universal if {@code all}, else existential. */
    record Quantified(boolean all, Slot slot, Condition body) implements Condition {}
}

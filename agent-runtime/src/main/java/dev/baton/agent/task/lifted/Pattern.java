package dev.baton.agent.task.lifted;

import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.sharing.Vocabulary;

/**
 * A fluent with holes. Each term is a name's id or, if negative, the complement of a slot in a binding.
 *
 * <p>It keeps a scratch key, so that looking up a ground instance allocates nothing.
 */
public final class Pattern {
    /** Marks a slot that has no object yet. */
    public static final int UNBOUND = -1;

    private final int[] terms;
    private final boolean negated;
    private final int[] key;

    /** The terms are the arguments, then the value. */
    Pattern(int symbol, int[] terms, boolean negated) {
        this.terms = terms;
        this.negated = negated;
        this.key = new int[terms.length];
        key[0] = symbol;
    }

    static int resolve(int term, int[] binding) {
        return term >= 0 ? term : binding[~term];
    }

    public int symbol() {
        return key[0];
    }

    public int[] terms() {
        return terms;
    }

    boolean negated() {
        return negated;
    }

    public int value(int[] binding) {
        return resolve(terms[terms.length - 1], binding);
    }

    /** The ground variable, or {@link TupleTable#ABSENT} if nothing has mentioned it. */
    public int findVariable(int[] binding, Vocabulary vocabulary) {
        return vocabulary.findVariable(key(binding));
    }

    public int ground(int[] binding, Vocabulary vocabulary) {
        return vocabulary.fluent(vocabulary.variable(key(binding)), value(binding), negated);
    }

    /** The ground variable's symbol and arguments, in an array that the next look-up overwrites. */
    int[] key(int[] binding) {
        for (int i = 1; i < key.length; i++) {
            key[i] = resolve(terms[i - 1], binding);
        }
        return key;
    }
}

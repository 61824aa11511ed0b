package dev.baton.agent.task;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * One conjunct of a goal. It is met when all the fluents of one option hold, so never if there is no option.
 *
 * @param text as a user would write it
 * @param literal the fluent that it asks for, reachable or not; {@link #COMPOUND} if it is more than one literal
 */
public record Goal(String text, int literal, List<int[]> options) {
    public static final int COMPOUND = -1;

    public boolean isMet(IntPredicate holds) {
        for (int[] option : options) {
            if (Ints.all(option, holds)) {
                return true;
            }
        }
        return false;
    }

    public boolean isLiteral() {
        return literal != COMPOUND;
    }
}

package dev.baton.agent.task;

import dev.baton.agent.ints.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One conjunct of a goal. It is met when all the fluents of one option hold, so never if there is no option.
 *
 * @param text as a user would write it
 * @param literal the fluent that it asks for, reachable or not; {@link #COMPOUND} if it is more than one literal
 * @param judge the one agent that its private facts are about, if this agent cannot change them or is that agent;
 *     otherwise {@link #ANYONE}
 * @param mayHoldUnseen whether it is compound and could hold through values that are hidden from this agent
 */
public record Goal(String text, int literal, List<int[]> options, int judge, boolean mayHoldUnseen) {
    public static final int ANYONE = -1;
    public static final int COMPOUND = -1;

    public boolean isMet(IntPredicate holds) {
        for (int[] option : options) {
            if (Ints.all(option, holds)) {
                return true;
            }
        }
        return false;
    }

    public Goal withOption(int fluent) {
        List<int[]> more = new ArrayList<>(options);
        more.add(new int[] {fluent});
        return new Goal(text, literal, more, judge, mayHoldUnseen);
    }

    public boolean isLiteral() {
        return literal != COMPOUND;
    }
}

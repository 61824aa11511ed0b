package dev.baton.agent.protocol;

import dev.baton.schema.ImprovementBudget;
import org.jspecify.annotations.Nullable;

/**
 * The rounds that agents spend on a better plan once they have one. Agents read no clock, so it ends at a given round,
 * or when someone outside calls time. Only agent 0 heeds either, and tells the others: so all stop in the same round, and
 * a run that is given that round repeats this one message for message. Any thread may use it.
 */
public final class ImprovementLimit {
    private volatile Runnable onBeginning = () -> {};
    private volatile int lastRound;

    public ImprovementLimit(@Nullable ImprovementBudget budget) {
        lastRound = budget == null || budget.getLastRound() == null ? Integer.MAX_VALUE : budget.getLastRound();
    }

    /** Notes that the agents have a plan. */
    public void begin() {
        onBeginning.run();
    }

    public void onBeginning(Runnable listener) {
        onBeginning = listener;
    }

    public void endAfter(int round) {
        lastRound = round;
    }

    public void callTime() {
        endAfter(0);
    }

    public boolean isOver(int round) {
        return round >= lastRound;
    }
}

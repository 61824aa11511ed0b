package dev.baton.agent.quantity;

import dev.baton.agent.language.Arithmetic;

/** Times are whole thousandths of the task's unit. An event that depends on another comes at least one tick after it. */
public final class Ticks {
    public static final int PER_UNIT = 1000;

    /** Later than all times, and safe to add a duration to. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    /** Nothing happens later, so a double holds every time exactly. */
    public static final long LAST = 1_000_000_000_000L;

    private Ticks() {}

    public static long floor(double units) {
        return (long) Math.min(LAST + 1, Math.floor(Decimals.apply(Arithmetic.TIMES, units, PER_UNIT)));
    }

    public static long ceiling(double units) {
        return (long) Math.min(LAST + 1, Math.ceil(Decimals.apply(Arithmetic.TIMES, units, PER_UNIT)));
    }

    public static double inUnits(long ticks) {
        return (double) ticks / PER_UNIT;
    }
}

package dev.baton.agent.plan;

import java.util.Comparator;

/** Says that one step must end before another starts. */
public record Ordering(int before, int after) implements Comparable<Ordering> {
    private static final Comparator<Ordering> BY_STEPS =
            Comparator.comparingInt(Ordering::before).thenComparingInt(Ordering::after);

    @Override
    public int compareTo(Ordering other) {
        return BY_STEPS.compare(this, other);
    }
}

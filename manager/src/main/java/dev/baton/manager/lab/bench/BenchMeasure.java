package dev.baton.manager.lab.bench;

import java.util.Locale;

/** A number that is recorded of a run. */
public enum BenchMeasure {
    /** Of the whole process. */
    SECONDS,
    ACTIONS,
    TIME_STEPS,
    COST,
    MESSAGES,
    MAKESPAN,
    /** The only one that can be negative. */
    METRIC;

    /** Whether classical tasks have it. */
    boolean isClassical() {
        return this != MAKESPAN && this != METRIC;
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return column().replace('_', ' ');
    }
}

package dev.baton.manager.lab.bench;

import java.util.Locale;

/** A number that is recorded of a run. */
public enum BenchMeasure {
    /** Of the whole process. */
    SECONDS,
    ACTIONS,
    TIME_STEPS,
    COST,
    MESSAGES;

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return column().replace('_', ' ');
    }
}

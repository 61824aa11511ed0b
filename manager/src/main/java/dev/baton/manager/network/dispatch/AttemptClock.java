package dev.baton.manager.network.dispatch;

import dev.baton.schema.TimeSpent;
import java.util.concurrent.TimeUnit;

/** Splits the time of one attempt into grounding and search, as closely as its agents report. */
final class AttemptClock {
    private final TaskState state;
    private final long startNanos = System.nanoTime();
    private long groundingMillis;

    AttemptClock(TaskState state) {
        this.state = state;
    }

    /** To be read on every beat. */
    TimeSpent read() {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
        if (!state.hasBegunSearch()) {
            groundingMillis = millis;
        }
        return new TimeSpent(0L, groundingMillis, millis - groundingMillis);
    }
}

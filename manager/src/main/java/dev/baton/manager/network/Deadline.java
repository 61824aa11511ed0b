package dev.baton.manager.network;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A moment on the monotonic clock. */
public record Deadline(long startNanos, long lengthNanos) {
    public static Deadline after(Duration length) {
        // Unlike Duration.toNanos, this conversion saturates.
        return new Deadline(System.nanoTime(), TimeUnit.NANOSECONDS.convert(length));
    }

    public boolean hasPassed() {
        return System.nanoTime() - startNanos >= lengthNanos;
    }

    /** The shorter of the time that is left and {@code most}. */
    public Duration cap(Duration most) {
        return Collections.min(List.of(left(), most));
    }

    /** Negative once it has passed. */
    public Duration left() {
        return Duration.ofNanos(lengthNanos - (System.nanoTime() - startNanos));
    }
}

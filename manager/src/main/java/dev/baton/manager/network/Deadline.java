package dev.baton.manager.network;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A moment on the monotonic clock. */
record Deadline(long startNanos, long lengthNanos) {
    static Deadline after(Duration length) {
        // Unlike Duration.toNanos, this conversion saturates.
        return new Deadline(System.nanoTime(), TimeUnit.NANOSECONDS.convert(length));
    }

    boolean hasPassed() {
        return System.nanoTime() - startNanos >= lengthNanos;
    }
}

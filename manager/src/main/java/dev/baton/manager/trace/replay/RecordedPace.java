package dev.baton.manager.trace.replay;

import dev.baton.manager.trace.TraceMessage;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The pace of the recording, faster or slower. The first message is due at once, and lateness does not add up. */
public final class RecordedPace implements Pace {
    private record Origin(long nanos, Duration recorded) {}

    private final double speed;
    private final LongSupplier clock;
    private final LongConsumer sleep;
    private @Nullable Origin origin;

    /** A speed of 2 is twice as fast as the run was, and infinity makes no pause. */
    public RecordedPace(double speed) {
        this(speed, System::nanoTime, RecordedPace::sleep);
    }

    RecordedPace(double speed, LongSupplier clock, LongConsumer sleep) {
        this.speed = speed;
        this.clock = clock;
        this.sleep = sleep;
    }

    @Override
    public boolean await(TraceMessage message) {
        if (origin == null) {
            origin = new Origin(clock.getAsLong(), message.time());
        }
        double due = TimeUnit.NANOSECONDS.convert(message.time().minus(origin.recorded())) / speed;
        long early = (long) (due - (clock.getAsLong() - origin.nanos()));
        if (early > 0) {
            sleep.accept(early);
        }
        return true;
    }

    /** An interrupt becomes a {@link CancellationException}. */
    public static void sleep(long nanos) {
        try {
            TimeUnit.NANOSECONDS.sleep(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}

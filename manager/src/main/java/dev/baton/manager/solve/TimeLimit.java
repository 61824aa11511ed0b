package dev.baton.manager.solve;

import dev.baton.agent.hosting.Background;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Stop;
import dev.baton.manager.text.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The time that a run has.
 *
 * @param startNanos when it began, by {@link System#nanoTime()}
 */
record TimeLimit(long startNanos, Optional<Duration> limit, OptionNames names) {
    TimeLimit of(Optional<Duration> other) {
        return new TimeLimit(startNanos, other, names);
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    /** @throws Stop if there is none */
    Optional<Duration> remaining() {
        Optional<Duration> left = limit.map(whole -> whole.minus(elapsed()));
        if (left.isPresent() && left.get().compareTo(Duration.ZERO) <= 0) {
            throw passed();
        }
        return left;
    }

    Stop passed() {
        String length = limit.map(whole -> " of " + Words.number(BigDecimal.valueOf(whole.toMillis(), 3)) + " s")
                .orElse("");
        return new Stop(
                Ending.Kind.TIMED_OUT, "the time limit" + length + " ran out; " + names.timeout() + " raises it");
    }

    /**
     * Runs work that does not watch the clock, such as reading a file, on a thread that is interrupted and left behind
     * when time is up.
     *
     * @throws Stop if time runs out, the caller is interrupted, or the work throws
     */
    <T> T await(Callable<T> work) {
        long nanos = remaining().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
        Future<T> task = Background.call("baton-solver", work);
        try {
            return task.get(nanos, TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw Stop.of(Objects.requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            throw passed();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Stop.cancelled();
        } finally {
            task.cancel(true);
        }
    }
}

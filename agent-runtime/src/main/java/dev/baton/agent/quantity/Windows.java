package dev.baton.agent.quantity;

import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When a step can be taken, as far as facts decide that only timed literals change. */
public record Windows(List<Need> needs) {
    public static final Windows ALWAYS = new Windows(List.of());

    /** From the time at which a fact is written to the time at which it is written again. */
    public record Interval(long opens, long closes) {}

    /** The step touches a fact that holds in these intervals, which are in order. */
    public record Need(Touch touch, List<Interval> intervals) {
        /** The first interval that is not over for a step that starts at {@code from}; null if there is none. */
        private @Nullable Interval next(long from, long duration) {
            for (Interval interval : intervals) {
                if (Math.max(from, earliestIn(interval, duration)) <= latestIn(interval, duration)) {
                    return interval;
                }
            }
            return null;
        }

        private long earliestIn(Interval interval, long duration) {
            return interval.opens - touch.neededAfter(duration);
        }

        private long latestIn(Interval interval, long duration) {
            return interval.closes - touch.releasedAfter(duration);
        }
    }

    /** The first start that fits and is not before {@code from}, or {@link Ticks#NEVER}. */
    public long earliestStart(long from, long duration) {
        long start = from;
        for (int settled = 0, next = 0; settled < needs.size(); next = (next + 1) % needs.size()) {
            Interval interval = needs.get(next).next(start, duration);
            if (interval == null) {
                return Ticks.NEVER;
            }
            long earliest = needs.get(next).earliestIn(interval, duration);
            settled = earliest > start ? 1 : settled + 1;
            start = Math.max(start, earliest);
        }
        return start;
    }

    /** The durations that lead from the last moment of a window for the start to the first of one for the end. */
    public LongStream bridges() {
        return intervalsToRead(false)
                .flatMapToLong(first -> intervalsToRead(true).mapToLong(last -> last.opens + 1 - (first.closes - 1)))
                .filter(ticks -> ticks > 0)
                .distinct();
    }

    private Stream<Interval> intervalsToRead(boolean atEnd) {
        return needs.stream()
                .filter(need -> need.touch.kind() == Touch.Kind.READ && need.touch.atEnd() == atEnd)
                .flatMap(need -> need.intervals.stream());
    }

    /** The last start in the same windows as one that fits; beyond {@link Ticks#LAST} if they never close. */
    public long latestStart(long start, long duration) {
        return needs.stream()
                .mapToLong(need -> need.latestIn(Objects.requireNonNull(need.next(start, duration)), duration))
                .min()
                .orElse(Ticks.NEVER);
    }
}

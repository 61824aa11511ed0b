package dev.baton.manager.plan;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.schema.Gap;
import dev.baton.schema.Timing;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Collectors;

/** Turns the times that agents report, in thousandths, into each step's start, duration and slack. */
final class Slots {
    private static final int DECIMALS = 3;

    /** What waits at the end of a gap that a deadline leaves. */
    private static final int NO_STEP = -1;

    /** A step can be put off by no more than this. */
    private record Room(int step, long length) {}

    private Slots() {}

    /**
     * A step's slack is the least of the time from its end to the plan's, its own leeway, and, for each step that waits
     * for it, the gap between the two plus that step's slack. Gaps may form cycles, so these are shortest paths.
     *
     * @param timings by the ids of the steps
     */
    static Map<Integer, PartialOrderPlan.Slot> of(Map<Integer, Timing> timings, List<Gap> gaps) {
        Map<Integer, List<Gap>> byWaiting = gaps.stream().collect(Collectors.groupingBy(Gap::getAfter));
        long makespan = timings.values().stream().mapToLong(Slots::end).max().orElse(0);
        PriorityQueue<Room> rooms = new PriorityQueue<>(Comparator.comparingLong(Room::length));
        timings.forEach((step, timing) -> rooms.add(new Room(
                step,
                Math.min(makespan - end(timing), Objects.requireNonNullElse(timing.getLeeway(), Long.MAX_VALUE)))));
        byWaiting
                .getOrDefault(NO_STEP, List.of())
                .forEach(gap -> rooms.add(new Room(gap.getBefore(), gap.getLength())));
        Map<Integer, PartialOrderPlan.Slot> slots = new HashMap<>();
        while (!rooms.isEmpty()) {
            Room least = rooms.remove();
            Timing timing = timings.get(least.step());
            if (timing == null || least.length() < 0) {
                throw new IllegalStateException(
                        "the agents' gaps and times do not fit together at step " + least.step());
            } else if (!slots.containsKey(least.step())) {
                slots.put(
                        least.step(),
                        new PartialOrderPlan.Slot(
                                time(timing.getStart()), time(timing.getDuration()), time(least.length())));
                for (Gap gap : byWaiting.getOrDefault(least.step(), List.of())) {
                    rooms.add(new Room(gap.getBefore(), least.length() + Math.min(gap.getLength(), makespan)));
                }
            }
        }
        return slots;
    }

    private static long end(Timing timing) {
        return timing.getStart() + timing.getDuration();
    }

    private static BigDecimal time(long thousandths) {
        return BigDecimal.valueOf(thousandths, DECIMALS);
    }
}

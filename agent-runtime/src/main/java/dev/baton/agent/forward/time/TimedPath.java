package dev.baton.agent.forward.time;

import dev.baton.agent.forward.state.Outcomes;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A path with the times of its steps, as one agent knows them. In a task without time all are 0.
 *
 * @param starts by position, for this agent's steps
 * @param marks by position, what happens to variables there
 * @param extras the positions of all agents that are no steps of the plan, with the position that each belongs to
 */
public record TimedPath(
        StatePath path, long[] starts, List<List<Mark>> marks, SortedMap<Integer, Integer> extras, long makespan) {
    /** A timeline that stands where the path ends. No action is running there. */
    public Timeline timeline(StateModel model) {
        Timeline timeline = new Timeline(model);
        marks.forEach(atStep -> atStep.forEach(timeline::mark));
        timeline.lastUntil(makespan);
        return timeline;
    }

    /** By position, the id of its step in the plan; -1 for a timed literal. */
    public int[] stepIds() {
        int[] ids = new int[path.size()];
        for (int position = 0, next = 0; position < ids.length; position++) {
            Integer start = extras.get(position);
            ids[position] = start == null ? next++ : start < 0 ? start : ids[start];
        }
        return ids;
    }

    /** The position at which the step that starts at one ends, which is the same unless it is split. */
    public int endOf(int start) {
        return extras.tailMap(start).entrySet().stream()
                .filter(extra -> extra.getValue() == start)
                .findFirst()
                .map(Map.Entry::getKey)
                .orElse(start);
    }

    /** Of the step of this agent's that starts at a position. */
    public long durationOf(int start) {
        int end = endOf(start);
        return end == start ? path.step(start).length().shortest() : starts[end] - starts[start];
    }

    /**
     * Without some steps, by their ids, among which is all that waits for them. The others keep their times, and the makespan is
     * forgotten.
     */
    public TimedPath without(BitSet steps, Outcomes outcomes) {
        int[] ids = stepIds();
        int[] kept = IntStream.range(0, path.size())
                .filter(position -> ids[position] < 0 ? position < firstOf(steps, ids) : !steps.get(ids[position]))
                .toArray();
        BitSet out = new BitSet();
        out.set(0, path.size());
        Arrays.stream(kept).forEach(out::clear);
        SortedMap<Integer, Integer> keptExtras = new TreeMap<>();
        extras.forEach((position, start) -> {
            if (!out.get(position)) {
                keptExtras.put(
                        Arrays.binarySearch(kept, position), start < 0 ? start : Arrays.binarySearch(kept, start));
            }
        });
        return new TimedPath(
                path.without(out, outcomes),
                Arrays.stream(kept).mapToLong(position -> starts[position]).toArray(),
                marks.isEmpty()
                        ? marks
                        : Arrays.stream(kept).mapToObj(marks::get).toList(),
                keptExtras,
                0);
    }

    /** The steps after the first timed literal that follows any of some steps. It may have waited for those, and they for it. */
    public IntStream stepsAfterTimedLiteral(BitSet steps) {
        int[] ids = stepIds();
        return Arrays.stream(ids, firstOf(steps, ids), ids.length)
                .dropWhile(id -> id >= 0)
                .filter(id -> id >= 0);
    }

    private static int firstOf(BitSet steps, int[] ids) {
        return IntStream.range(0, ids.length)
                .filter(position -> ids[position] >= 0 && steps.get(ids[position]))
                .findFirst()
                .orElse(ids.length);
    }

    /** For a path whose times do not matter, or that has no steps. */
    public static TimedPath untimed(StatePath path) {
        return new TimedPath(path, new long[path.size()], List.of(), new TreeMap<>(), 0);
    }
}

package dev.baton.agent.forward.time;

import dev.baton.agent.forward.state.StatePath;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A path with the times of its steps, as one agent knows them. In a task without time all are 0.
 *
 * @param starts by position, for this agent's steps
 * @param marks by position, what happens to variables there
 * @param extras the positions of all agents that are no steps of the plan, with the position that each belongs to
 */
public record TimedPath(
        StatePath path, long[] starts, List<List<Mark>> marks, SortedMap<Integer, Integer> extras, long makespan) {
    /** Brings a timeline to where the path leaves it. No action is running there. */
    public void replayOn(Timeline timeline) {
        marks.forEach(atStep -> atStep.forEach(timeline::mark));
        timeline.lastUntil(makespan);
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

    /** For a path whose times do not matter, or that has no steps. */
    public static TimedPath untimed(StatePath path) {
        return new TimedPath(path, new long[path.size()], List.of(), new TreeMap<>(), 0);
    }
}

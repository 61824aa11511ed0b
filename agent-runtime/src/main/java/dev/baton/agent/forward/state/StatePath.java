package dev.baton.agent.forward.state;

import dev.baton.agent.graph.Weights;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sequential plan from the initial state, with the states along it as one agent sees them. */
public final class StatePath {
    private final StateLayout layout;
    private final List<PathStep> steps;
    private final List<int[]> states = new ArrayList<>();

    StatePath(StateLayout layout, List<PathStep> steps) {
        this.layout = layout;
        this.steps = steps;
        states.add(layout.initialState());
        for (PathStep step : steps) {
            int[] next = states.get(states.size() - 1).clone();
            layout.learn(next, step.knowledge());
            states.add(next);
        }
    }

    public static StatePath empty(StateLayout layout) {
        return new StatePath(layout, List.of());
    }

    public int size() {
        return steps.size();
    }

    public PathStep step(int position) {
        return steps.get(position);
    }

    /** Not to be changed. At {@link #size()} it is the final state. */
    public int[] stateBefore(int position) {
        return states.get(position);
    }

    public int[] finalState() {
        return stateBefore(size());
    }

    /** The weight of this agent's steps. */
    public int ownWeight(Weights weights) {
        return steps.stream()
                .map(PathStep::operator)
                .filter(Objects::nonNull)
                .mapToInt(weights::of)
                .sum();
    }

    public StatePath followedBy(List<PathStep> more) {
        return new StatePath(
                layout, Stream.concat(steps.stream(), more.stream()).toList());
    }

    public StatePath without(BitSet positions) {
        return new StatePath(
                layout,
                IntStream.range(0, size())
                        .filter(i -> !positions.get(i))
                        .mapToObj(steps::get)
                        .toList());
    }
}

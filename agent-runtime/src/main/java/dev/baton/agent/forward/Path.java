package dev.baton.agent.forward;

import dev.baton.agent.graph.Weights;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sequential plan from the initial state, with the states along it as one agent sees them. */
final class Path {
    private final StateLayout layout;
    private final List<Step> steps;
    private final List<int[]> states = new ArrayList<>();

    Path(StateLayout layout, List<Step> steps) {
        this.layout = layout;
        this.steps = steps;
        states.add(layout.initialState());
        for (Step step : steps) {
            int[] next = states.get(states.size() - 1).clone();
            layout.learn(next, step.knowledge());
            states.add(next);
        }
    }

    static Path empty(StateLayout layout) {
        return new Path(layout, List.of());
    }

    int size() {
        return steps.size();
    }

    Step step(int position) {
        return steps.get(position);
    }

    /** Not to be changed. At {@link #size()} it is the final state. */
    int[] stateBefore(int position) {
        return states.get(position);
    }

    int[] finalState() {
        return stateBefore(size());
    }

    /** The weight of this agent's steps. */
    int ownWeight(Weights weights) {
        return steps.stream()
                .map(Step::operator)
                .filter(Objects::nonNull)
                .mapToInt(weights::of)
                .sum();
    }

    Path followedBy(List<Step> more) {
        return new Path(layout, Stream.concat(steps.stream(), more.stream()).toList());
    }

    Path without(BitSet positions) {
        return new Path(
                layout,
                IntStream.range(0, size())
                        .filter(i -> !positions.get(i))
                        .mapToObj(steps::get)
                        .toList());
    }
}

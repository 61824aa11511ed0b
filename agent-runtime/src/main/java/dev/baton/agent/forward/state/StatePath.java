package dev.baton.agent.forward.state;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.task.Operator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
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
            layout.advanceUntimed(next, step);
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

    /** The position of the step since which a fluent has held before another position; -1 if it has from the start. */
    public int sourceOf(int fluent, int position) {
        int source = position - 1;
        while (source >= 0 && layout.holds(stateBefore(source), fluent)) {
            source--;
        }
        return source;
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

    /** The other steps must still be possible. What this agent's own do to its numbers is worked out afresh. */
    public StatePath without(BitSet positions, Outcomes outcomes) {
        List<PathStep> kept = new ArrayList<>();
        int[] state = layout.initialState();
        for (int position = positions.nextClearBit(0);
                position < size();
                position = positions.nextClearBit(position + 1)) {
            PathStep step = steps.get(position);
            Operator operator = step.operator();
            kept.add(
                    operator == null || layout.numbers().all().length == 0
                            ? step
                            : Objects.requireNonNull(outcomes.of(operator, state)));
            layout.advanceUntimed(state, kept.get(kept.size() - 1));
        }
        return new StatePath(layout, kept);
    }
}

package dev.baton.agent.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The transitive closure of some orderings between steps that are numbered from 0. */
public final class PartialOrder {
    private final BitSet[] predecessors;
    /** For each step, the predecessors that have another step between themselves and it. */
    private final BitSet[] distant;

    private final int[] times;

    private PartialOrder(int size) {
        predecessors = new BitSet[size];
        distant = new BitSet[size];
        times = new int[size];
        for (int step = 0; step < size; step++) {
            predecessors[step] = new BitSet();
            distant[step] = new BitSet();
        }
    }

    /** Empty if the orderings form a cycle. */
    public static Optional<PartialOrder> of(int size, Collection<Ordering> orderings) {
        List<List<Integer>> successors = new ArrayList<>();
        for (int step = 0; step < size; step++) {
            successors.add(new ArrayList<>());
        }
        int[] awaited = new int[size];
        for (Ordering ordering : orderings) {
            successors.get(ordering.before()).add(ordering.after());
            awaited[ordering.after()]++;
        }
        Deque<Integer> ready = new ArrayDeque<>();
        for (int step = 0; step < size; step++) {
            if (awaited[step] == 0) {
                ready.add(step);
            }
        }
        PartialOrder order = new PartialOrder(size);
        int placed = 0;
        for (; !ready.isEmpty(); placed++) {
            int step = ready.remove();
            for (int next : successors.get(step)) {
                order.append(step, next);
                if (--awaited[next] == 0) {
                    ready.add(next);
                }
            }
        }
        return placed == size ? Optional.of(order) : Optional.empty();
    }

    private void append(int before, int after) {
        distant[after].or(predecessors[before]);
        predecessors[after].or(predecessors[before]);
        predecessors[after].set(before);
        times[after] = Math.max(times[after], times[before] + 1);
    }

    public boolean precedes(int before, int after) {
        return predecessors[after].get(before);
    }

    /** Whether the steps differ and may come in either order, or together. */
    public boolean unordered(int one, int other) {
        return one != other && !precedes(one, other) && !precedes(other, one);
    }

    /** Whether the ordering holds, and is no mere consequence of others. */
    public boolean isNeeded(Ordering ordering) {
        return precedes(ordering.before(), ordering.after()) && !distant[ordering.after()].get(ordering.before());
    }

    /** The earliest time step of a step, from 0. */
    public int time(int step) {
        return times[step];
    }

    /** All the steps that precede one. Not to be changed. */
    public BitSet before(int step) {
        return predecessors[step];
    }

    /** All the steps that precede at least one of {@code steps}. */
    public BitSet before(BitSet steps) {
        BitSet before = new BitSet();
        steps.stream().forEach(step -> before.or(predecessors[step]));
        return before;
    }
}

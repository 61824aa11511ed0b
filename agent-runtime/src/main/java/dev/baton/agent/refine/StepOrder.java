package dev.baton.agent.refine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** An immutable strict partial order on a plan's steps, kept transitively closed as a matrix of bits. */
final class StepOrder {
    static final StepOrder EMPTY = new StepOrder(2, new long[] {1L << PartialPlan.GOAL, 0});

    private final int size;
    private final int words;
    /** For each step, the steps after it. */
    private final long[] successors;

    private StepOrder(int size, long[] successors) {
        this.size = size;
        this.words = wordsFor(size);
        this.successors = successors;
    }

    boolean precedes(int step, int other) {
        return (successors[step * words + (other >>> 6)] & (1L << other)) != 0;
    }

    boolean allows(int before, int after) {
        return before != after && !precedes(after, before);
    }

    /** With one more step, after the initial one and before the goal. */
    StepOrder withStep() {
        int wider = wordsFor(size + 1);
        long[] grown = new long[(size + 1) * wider];
        for (int step = 0; step < size; step++) {
            System.arraycopy(successors, step * words, grown, step * wider, words);
        }
        grown[PartialPlan.INIT * wider + (size >>> 6)] |= 1L << size;
        grown[size * wider] |= 1L << PartialPlan.GOAL;
        return new StepOrder(size + 1, grown);
    }

    /** With an ordering that it {@link #allows}. */
    StepOrder with(int before, int after) {
        long[] closed = successors.clone();
        for (int step = 0; step < size; step++) {
            if (step == before || precedes(step, before)) {
                closed[step * words + (after >>> 6)] |= 1L << after;
                for (int word = 0; word < words; word++) {
                    closed[step * words + word] |= successors[after * words + word];
                }
            }
        }
        return new StepOrder(size, closed);
    }

    /** The real steps by earliest time and then by id, which is the same sequence for every agent. */
    int[] sequence() {
        int[] times = earliestTimes();
        return sortedBy(Comparator.comparingInt(step -> times[step]));
    }

    int timeSteps() {
        return Arrays.stream(earliestTimes()).max().orElse(0);
    }

    /** From 1 for real steps. */
    private int[] earliestTimes() {
        int[] times = new int[size];
        int[] topological = sortedBy(Comparator.comparingInt(step -> -successorCount(step)));
        for (int i = 0; i < topological.length; i++) {
            int step = topological[i];
            times[step] = 1;
            for (int j = 0; j < i; j++) {
                if (precedes(topological[j], step)) {
                    times[step] = Math.max(times[step], times[topological[j]] + 1);
                }
            }
        }
        return times;
    }

    private int[] sortedBy(Comparator<Integer> order) {
        return IntStream.range(PartialPlan.FIRST_STEP, size)
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int successorCount(int step) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(successors[step * words + word]);
        }
        return count;
    }

    private static int wordsFor(int steps) {
        return (steps + 63) >>> 6;
    }
}

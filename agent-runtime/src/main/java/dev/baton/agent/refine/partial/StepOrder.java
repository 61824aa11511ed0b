package dev.baton.agent.refine.partial;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** An immutable strict partial order on a plan's steps, kept transitively closed as a matrix of bits. */
public final class StepOrder {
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

    public boolean precedes(int step, int other) {
        return (successors[step * words + (other >>> 6)] & (1L << other)) != 0;
    }

    public boolean isBetween(int step, int before, int after) {
        return precedes(before, step) && precedes(step, after);
    }

    public boolean allows(int before, int after) {
        return before != after && !precedes(after, before);
    }

    /** With one more step, after the initial one and before the goal. */
    public StepOrder withStep() {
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
    public StepOrder with(int before, int after) {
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
    public int[] sequence() {
        int[] times = earliestTimes();
        return Arrays.stream(sortedBy(step -> times[step]))
                .filter(step -> step >= PartialPlan.FIRST_STEP)
                .toArray();
    }

    public int timeSteps() {
        return earliestTimes()[PartialPlan.GOAL] - 1;
    }

    /** By step: 0 for the initial one, from 1 for real ones, and for the goal one more than the last of those. */
    public int[] earliestTimes() {
        return earliestTimes(new int[size]);
    }

    /** The same, where each step must also wait until its given time is over. */
    public int[] earliestTimes(int[] waits) {
        int[] times = waits.clone();
        for (int step : sortedBy(step -> size - successorCount(step))) {
            times[step] += step == PartialPlan.INIT ? 0 : 1;
            for (int word = 0; word < words; word++) {
                for (long bits = successors[step * words + word]; bits != 0; bits &= bits - 1) {
                    int later = 64 * word + Long.numberOfTrailingZeros(bits);
                    times[later] = Math.max(times[later], times[step]);
                }
            }
        }
        return times;
    }

    /** All the steps, by a key that is not negative and then by id. */
    private int[] sortedBy(IntUnaryOperator key) {
        long[] keyed = new long[size];
        Arrays.setAll(keyed, step -> (long) key.applyAsInt(step) << 32 | step);
        Arrays.sort(keyed);
        int[] steps = new int[size];
        Arrays.setAll(steps, position -> (int) keyed[position]);
        return steps;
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

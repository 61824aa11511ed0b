package dev.baton.agent.graph;

import dev.baton.agent.ints.CostQueue;
import java.util.Arrays;

/**
 * A queue of ids by cost, for costs that never fall below the last one taken out. Small costs, which are nearly all, go
 * into buckets at constant expense; the rest go into a heap.
 */
final class BucketQueue {
    private static final int BUCKETS = 1 << 14;
    private static final int END = 0;

    private final int[] firstOf = new int[BUCKETS];
    private final CostQueue overflow = new CostQueue();
    /** Pairs of an id and the position of the next pair in its bucket. */
    private int[] entries = new int[256];

    private int used = 2;
    private int least;
    private int greatest;

    void clear() {
        Arrays.fill(firstOf, Math.min(least, greatest), greatest + 1, END);
        overflow.clear();
        used = 2;
        least = 0;
        greatest = 0;
    }

    void add(int cost, int id) {
        if (cost >= BUCKETS) {
            overflow.add(cost, id);
            return;
        }
        if (used == entries.length) {
            entries = Arrays.copyOf(entries, 2 * used);
        }
        entries[used] = id;
        entries[used + 1] = firstOf[cost];
        firstOf[cost] = used;
        used += 2;
        greatest = Math.max(greatest, cost);
    }

    /** Moves on to the least cost; false if the queue is empty. It must precede each {@link #remove()}. */
    boolean advance() {
        while (least < greatest && firstOf[least] == END) {
            least++;
        }
        return firstOf[least] != END || !overflow.isEmpty();
    }

    int leastCost() {
        return firstOf[least] != END ? least : overflow.leastCost();
    }

    int remove() {
        int entry = firstOf[least];
        if (entry == END) {
            return overflow.remove();
        }
        firstOf[least] = entries[entry + 1];
        return entries[entry];
    }
}

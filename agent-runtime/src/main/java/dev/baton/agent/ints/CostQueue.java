package dev.baton.agent.ints;

import java.util.Arrays;

/** A binary heap of (cost, id) pairs packed into longs. Equal costs come out by id. Neither may be negative. */
public final class CostQueue {
    private long[] heap = new long[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void add(int cost, int id) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long entry = (long) cost << 32 | id;
        int hole = size++;
        while (hole > 0 && heap[(hole - 1) / 2] > entry) {
            heap[hole] = heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        heap[hole] = entry;
    }

    public int leastCost() {
        return (int) (heap[0] >>> 32);
    }

    /** The id of the least cost. */
    public int peek() {
        return (int) heap[0];
    }

    public int remove() {
        int id = peek();
        long entry = heap[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && heap[child + 1] < heap[child]) {
                child++;
            }
            if (heap[child] >= entry) {
                break;
            }
            heap[hole] = heap[child];
            hole = child;
        }
        heap[hole] = entry;
        return id;
    }
}

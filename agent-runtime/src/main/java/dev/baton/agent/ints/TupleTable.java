package dev.baton.agent.ints;

import java.util.Arrays;

/**
 * Numbers sequences of ints from 0, in order of first appearance. The tuples lie end to end in pages, so millions of
 * them cost little more than their content and growth never copies them.
 */
public final class TupleTable {
    public static final int ABSENT = -1;

    private static final int FIRST_PAGE = 1 << 8;
    private static final int LARGEST_PAGE = 1 << 18;

    private int[][] pageOf = new int[16][];
    private int[] offsetOf = new int[16];
    private int[] hashOf = new int[16];
    private int[] slots = emptySlots(32);
    private int[] page = new int[FIRST_PAGE];
    private int used;
    private int size;

    public int size() {
        return size;
    }

    /** The tuple's id, or {@link #ABSENT}. */
    public int find(int[] tuple) {
        return slots[slotFor(tuple, hash(tuple))];
    }

    /** The tuple's id, which is the old {@link #size()} if it is new. The table keeps a copy. */
    public int intern(int[] tuple) {
        int hash = hash(tuple);
        int slot = slotFor(tuple, hash);
        if (slots[slot] != ABSENT) {
            return slots[slot];
        }
        slots[slot] = size;
        append(tuple, hash);
        return size - 1;
    }

    public int length(int id) {
        return pageOf[id][offsetOf[id] - 1];
    }

    public int get(int id, int position) {
        return pageOf[id][offsetOf[id] + position];
    }

    public void copyInto(int id, int[] target) {
        System.arraycopy(pageOf[id], offsetOf[id], target, 0, length(id));
    }

    private int slotFor(int[] tuple, int hash) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != ABSENT && !matches(slots[slot], tuple, hash)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean matches(int id, int[] tuple, int hash) {
        return hashOf[id] == hash
                && Arrays.equals(pageOf[id], offsetOf[id], offsetOf[id] + length(id), tuple, 0, tuple.length);
    }

    private void append(int[] tuple, int hash) {
        if (used + tuple.length + 1 > page.length) {
            page = new int[Math.max(tuple.length + 1, Math.min(2 * page.length, LARGEST_PAGE))];
            used = 0;
        }
        page[used++] = tuple.length;
        System.arraycopy(tuple, 0, page, used, tuple.length);
        pageOf[size] = page;
        offsetOf[size] = used;
        hashOf[size] = hash;
        used += tuple.length;
        if (++size == hashOf.length) {
            grow();
        }
    }

    private void grow() {
        pageOf = Arrays.copyOf(pageOf, 2 * size);
        offsetOf = Arrays.copyOf(offsetOf, 2 * size);
        hashOf = Arrays.copyOf(hashOf, 2 * size);
        slots = emptySlots(4 * size);
        int mask = slots.length - 1;
        for (int id = 0; id < size; id++) {
            int slot = hashOf[id] & mask;
            while (slots[slot] != ABSENT) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = id;
        }
    }

    private static int[] emptySlots(int count) {
        int[] empty = new int[count];
        Arrays.fill(empty, ABSENT);
        return empty;
    }

    private static int hash(int[] tuple) {
        long hash = tuple.length;
        for (int element : tuple) {
            hash = (hash + element) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) hash;
    }
}

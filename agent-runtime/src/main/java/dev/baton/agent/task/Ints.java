package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Small arrays of ids as sets, without the cost of a stream for each. */
public final class Ints {
    private Ints() {}

    public static boolean contains(int[] ids, int id) {
        for (int other : ids) {
            if (other == id) {
                return true;
            }
        }
        return false;
    }

    public static boolean any(int[] ids, IntPredicate test) {
        for (int id : ids) {
            if (test.test(id)) {
                return true;
            }
        }
        return false;
    }

    public static boolean all(int[] ids, IntPredicate test) {
        for (int id : ids) {
            if (!test.test(id)) {
                return false;
            }
        }
        return true;
    }

    /** The ids that pass, in their order. */
    public static int[] filter(int[] ids, IntPredicate test) {
        int[] kept = new int[ids.length];
        int count = 0;
        for (int id : ids) {
            if (test.test(id)) {
                kept[count++] = id;
            }
        }
        return count == ids.length ? kept : Arrays.copyOf(kept, count);
    }

    /** Sorted, each id once. */
    public static int[] union(int[] some, int[] others) {
        IntArrayList both = new IntArrayList(some.length + others.length);
        both.add(some);
        both.add(others);
        return distinct(both);
    }

    /** Sorted, each id once. */
    public static int[] distinct(IntArrayList ids) {
        int[] sorted = ids.toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (int id : sorted) {
            if (count == 0 || sorted[count - 1] != id) {
                sorted[count++] = id;
            }
        }
        return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
    }
}

package dev.baton.agent.ints;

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
        return sortAndDedupe(concat(some, others));
    }

    public static int[] concat(int[] some, int[] others) {
        int[] both = Arrays.copyOf(some, some.length + others.length);
        System.arraycopy(others, 0, both, some.length, others.length);
        return both;
    }

    /** Sorted, each id once. */
    public static int[] distinct(IntArrayList ids) {
        return sortAndDedupe(ids.toArray());
    }

    private static int[] sortAndDedupe(int[] ids) {
        Arrays.sort(ids);
        int count = 0;
        for (int id : ids) {
            if (count == 0 || ids[count - 1] != id) {
                ids[count++] = id;
            }
        }
        return count == ids.length ? ids : Arrays.copyOf(ids, count);
    }
}

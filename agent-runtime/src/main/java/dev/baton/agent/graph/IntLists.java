package dev.baton.agent.graph;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Numbered lists of ints that lie end to end: list {@code i} is {@link #items} from {@code start(i)} to {@code end(i)}. */
record IntLists(int[] starts, int[] items) {

    static IntLists of(int count, IntFunction<int[]> listAt) {
        int[] starts = new int[count + 1];
        for (int list = 0; list < count; list++) {
            starts[list + 1] = starts[list] + listAt.apply(list).length;
        }
        int[] items = new int[starts[count]];
        for (int list = 0; list < count; list++) {
            System.arraycopy(listAt.apply(list), 0, items, starts[list], starts[list + 1] - starts[list]);
        }
        return new IntLists(starts, items);
    }

    /** For each item below {@code bound}, the numbers of the lists that hold it, in ascending order. */
    IntLists inverse(int bound) {
        int[] firsts = new int[bound + 1];
        for (int item : items) {
            firsts[item + 1]++;
        }
        for (int item = 0; item < bound; item++) {
            firsts[item + 1] += firsts[item];
        }
        int[] next = Arrays.copyOf(firsts, bound);
        int[] lists = new int[items.length];
        for (int list = 0; list < starts.length - 1; list++) {
            for (int at = start(list); at < end(list); at++) {
                lists[next[items[at]]++] = list;
            }
        }
        return new IntLists(firsts, lists);
    }

    int start(int list) {
        return starts[list];
    }

    int end(int list) {
        return starts[list + 1];
    }
}

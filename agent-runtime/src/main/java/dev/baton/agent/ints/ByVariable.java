package dev.baton.agent.ints;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;

/** For each variable some ids, such as fluents of it or steps that write it, in the order added. */
public final class ByVariable {
    private static final int[] NONE = {};

    private final IntObjectHashMap<IntArrayList> ids = new IntObjectHashMap<>();

    public void add(int variable, int id) {
        if (!ids.containsKey(variable)) {
            ids.put(variable, new IntArrayList(1));
        }
        ids.get(variable).add(id);
    }

    public int[] get(int variable) {
        return ids.containsKey(variable) ? ids.get(variable).toArray() : NONE;
    }
}

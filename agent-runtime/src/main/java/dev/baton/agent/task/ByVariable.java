package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;

/** A few of each variable's fluents, in the order added. It spares a search of all, of which there may be thousands. */
final class ByVariable {
    private static final int[] NONE = {};

    private final IntObjectHashMap<IntArrayList> fluents = new IntObjectHashMap<>();

    void add(int variable, int fluent) {
        if (!fluents.containsKey(variable)) {
            fluents.put(variable, new IntArrayList(1));
        }
        fluents.get(variable).add(fluent);
    }

    int[] get(int variable) {
        return fluents.containsKey(variable) ? fluents.get(variable).toArray() : NONE;
    }
}

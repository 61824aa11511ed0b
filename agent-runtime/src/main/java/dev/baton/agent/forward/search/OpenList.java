package dev.baton.agent.forward.search;

import com.carrotsearch.hppc.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The steps that an agent has yet to try. Search is lazy: a step is ranked by the node that it starts from. */
interface OpenList {
    /**
     * A node whose steps may now be tried. The lower a rank, the sooner.
     *
     * @param preferred the operators that the heuristic prefers there, valid only during the call
     */
    record Entry(int node, int rank, int width, IntArrayList preferred, int preferredRank) {}

    record Edge(int node, int operator) {}

    void add(Entry entry);

    /** Removes the next step; null if none is left. */
    @Nullable
    Edge next();

    /** It may say no although no step is left, until {@link #next} has found that out. */
    boolean isEmpty();
}

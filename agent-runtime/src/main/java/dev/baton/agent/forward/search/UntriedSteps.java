package dev.baton.agent.forward.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.Successors;

/** Hands out each applicable operator of a node once, whichever open list asks. */
final class UntriedSteps {
    private final SearchSpace space;
    private final Successors successors;

    /** For each node, how many of its applicable operators have been handed out. */
    private final IntArrayList tried = new IntArrayList();

    private final IntArrayList applicable = new IntArrayList();
    private final int[] state;
    private int loaded = SearchSpace.NONE;

    UntriedSteps(SearchSpace space, Successors successors) {
        this.space = space;
        this.successors = successors;
        this.state = space.newState();
    }

    /** {@link SearchSpace#NONE} if the node has none left, or a lighter path to its state has been found. */
    int take(int node) {
        if (loaded != node) {
            space.load(node, state);
            successors.findApplicable(state, applicable);
            tried.resize(space.size());
            loaded = node;
        }
        int next = tried.get(node);
        if (next == applicable.size() || space.isSuperseded(node)) {
            return SearchSpace.NONE;
        }
        tried.set(node, next + 1);
        return applicable.get(next);
    }
}

package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.message.StatesMessage.ProposedState;

/** Counts the unmet goals that only peers have. No state shows them, so it adds up what the peers report along a path. */
public final class PeerGoalCount implements Evaluator {
    private static final int WEIGHT = 2 * Weights.STEP;

    /** By node. Nodes are numbered in the order in which they are noted. */
    private final IntArrayList unmet = new IntArrayList();

    public PeerGoalCount(int unmetAtStart) {
        unmet.add(unmetAtStart);
    }

    public int unmetIn(int node) {
        return unmet.get(node);
    }

    @Override
    public void noteStep(int parent, int operator, int node) {
        unmet.add(unmetIn(parent));
    }

    @Override
    public void noteProposal(int parent, ProposedState proposed, int node) {
        unmet.add(unmetIn(parent) + proposed.hiddenGoals());
    }

    @Override
    public int estimate(int node, int[] state) {
        return WEIGHT * unmetIn(node);
    }
}

package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.message.StatesMessage.ProposedState;

/**
 * Estimates how far the nodes of one search are from the goal. It is told how each new node was reached before it is
 * asked about it, so an estimate may depend on the path as well as on the state.
 */
public interface Evaluator {
    /** No plan leads on from the state. */
    int DEAD_END = Integer.MAX_VALUE;

    /** One of this agent's operators has led from {@code parent} to a new node. */
    default void noteStep(int parent, int operator, int node) {}

    /** A peer has proposed a new node. */
    default void noteProposal(int parent, ProposedState proposed, int node) {}

    /** On the scale of {@link Weights}. */
    int estimate(int node, int[] state);

    /** Adds the operators that the last estimate found promising. */
    default void collectPreferred(IntArrayList operators) {}

    /** What its estimates have taken so far, which counts against the budget of a round. */
    default long work() {
        return 0;
    }
}

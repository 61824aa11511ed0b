package dev.baton.agent.forward;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.task.TupleTable;

/**
 * The states that one agent has met, as <em>nodes</em> numbered from the first state's 0. A node that has been proposed,
 * by anyone, is <em>common</em>; any other was reached from its parent by one of this agent's operators.
 */
final class StateSpace {
    static final int NONE = -1;

    private final TupleTable states = new TupleTable();
    private final int stateLength;
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList operators = new IntArrayList();

    private final IntArrayList hiddenGoals = new IntArrayList();
    private final IntArrayList proposals = new IntArrayList();

    StateSpace(int stateLength) {
        this.stateLength = stateLength;
    }

    int size() {
        return states.size();
    }

    /** The state's node, which is the old {@link #size()} if it is new. Only then are the other arguments kept. */
    int add(int[] state, int parent, int operator, int unmetHiddenGoals) {
        int node = states.intern(state);
        if (node == parents.size()) {
            parents.add(parent);
            operators.add(operator);

            hiddenGoals.add(unmetHiddenGoals);
            proposals.add(NONE);
        }
        return node;
    }

    int[] newState() {
        return new int[stateLength];
    }

    void load(int node, int[] state) {
        states.copyInto(node, state);
    }

    int[] stateOf(int node) {
        int[] state = newState();
        load(node, state);
        return state;
    }

    int parentOf(int node) {
        return parents.get(node);
    }

    int operatorOf(int node) {
        return operators.get(node);
    }

    /** How many goals that only peers have are unmet in the state. */
    int hiddenGoalsOf(int node) {
        return hiddenGoals.get(node);
    }

    boolean isCommon(int node) {
        return proposals.get(node) != NONE;
    }

    /** The number under which a common node was first proposed. */
    int proposalOf(int node) {
        return proposals.get(node);
    }

    void markProposed(int node, int proposal) {
        if (!isCommon(node)) {
            proposals.set(node, proposal);
        }
    }
}

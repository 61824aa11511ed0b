package dev.baton.agent.forward;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.task.TupleTable;
import java.util.Arrays;

/**
 * The paths that one agent has met, as <em>nodes</em> numbered from the first state's 0. A state has one node, unless a
 * search for cheap plans finds a lighter path to it. A node that has been proposed, by anyone, is <em>common</em>; any
 * other was reached from its parent by one of this agent's operators.
 */
final class StateSpace {
    static final int FIRST = 0;
    static final int NONE = -1;

    private static final int STATE = 0;
    private static final int PARENT = 1;
    private static final int OPERATOR = 2;
    private static final int WEIGHT = 3;
    private static final int OWN_WEIGHT = 4;
    private static final int HIDDEN_GOALS = 5;
    private static final int PROPOSAL = 6;
    private static final int FIELDS = 7;
    private static final int PAGE_BITS = 10;

    private final TupleTable states = new TupleTable();
    private final int stateLength;
    private final boolean reopens;
    /** For each state, its latest and so lightest node. */
    private final IntArrayList latest = new IntArrayList();
    /** The nodes' fields lie in pages, so that growth never copies them. */
    private int[][] pages = new int[16][];

    private int size;

    /** {@code hiddenGoals} counts the goals that only peers have and that the first state leaves unmet. */
    StateSpace(int[] first, int hiddenGoals, boolean reopens) {
        this.stateLength = first.length;
        this.reopens = reopens;
        latest.add(append(states.intern(first), NONE, NONE, 0, 0, hiddenGoals));
    }

    int size() {
        return size;
    }

    /** The node after an operator of this agent. It is the old {@link #size()} if it is new. */
    int addStep(int[] state, int parent, int operator, int weight) {
        return add(state, parent, operator, weightOf(parent) + weight, ownWeightOf(parent) + weight, 0);
    }

    /** The same after some steps of a peer, which change the number of its unmet goals by {@code hiddenGoals}. */
    int addLeg(int[] state, int parent, int weight, int hiddenGoals) {
        return add(state, parent, NONE, weightOf(parent) + weight, ownWeightOf(parent), hiddenGoals);
    }

    int[] newState() {
        return new int[stateLength];
    }

    void load(int node, int[] state) {
        states.copyInto(get(node, STATE), state);
    }

    int[] stateOf(int node) {
        int[] state = newState();
        load(node, state);
        return state;
    }

    /** Whether a lighter path to the node's state has been found since. */
    boolean isSuperseded(int node) {
        return latest.get(get(node, STATE)) != node;
    }

    int parentOf(int node) {
        return get(node, PARENT);
    }

    int operatorOf(int node) {
        return get(node, OPERATOR);
    }

    /** The weight of the path from the first state. */
    int weightOf(int node) {
        return get(node, WEIGHT);
    }

    /** This agent's part of that weight. */
    int ownWeightOf(int node) {
        return get(node, OWN_WEIGHT);
    }

    /** How many goals that only peers have are unmet in the state. */
    int hiddenGoalsOf(int node) {
        return get(node, HIDDEN_GOALS);
    }

    boolean isCommon(int node) {
        return proposalOf(node) != NONE;
    }

    /** The number under which a common node was first proposed. */
    int proposalOf(int node) {
        return get(node, PROPOSAL);
    }

    void markProposed(int node, int proposal) {
        if (!isCommon(node)) {
            pages[node >>> PAGE_BITS][offsetOf(node) + PROPOSAL] = proposal;
        }
    }

    private int add(int[] state, int parent, int operator, int weight, int ownWeight, int hiddenGoals) {
        int id = states.intern(state);
        if (id == latest.size()) {
            latest.add(NONE);
        } else if (!reopens || weight >= weightOf(latest.get(id))) {
            return latest.get(id);
        }
        int node = append(id, parent, operator, weight, ownWeight, hiddenGoalsOf(parent) + hiddenGoals);
        latest.set(id, node);
        return node;
    }

    private int append(int state, int parent, int operator, int weight, int ownWeight, int hiddenGoals) {
        int at = offsetOf(size);
        if (size >>> PAGE_BITS == pages.length) {
            pages = Arrays.copyOf(pages, 2 * pages.length);
        }
        if (at == 0) {
            pages[size >>> PAGE_BITS] = new int[FIELDS << PAGE_BITS];
        }
        int[] page = pages[size >>> PAGE_BITS];
        page[at + STATE] = state;
        page[at + PARENT] = parent;
        page[at + OPERATOR] = operator;
        page[at + WEIGHT] = weight;
        page[at + OWN_WEIGHT] = ownWeight;
        page[at + HIDDEN_GOALS] = hiddenGoals;
        page[at + PROPOSAL] = NONE;
        return size++;
    }

    private int get(int node, int field) {
        return pages[node >>> PAGE_BITS][offsetOf(node) + field];
    }

    private static int offsetOf(int node) {
        return (node & ((1 << PAGE_BITS) - 1)) * FIELDS;
    }
}

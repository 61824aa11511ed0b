package dev.baton.agent.forward.state;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.TupleTable;
import java.util.Arrays;

/**
 * The paths that one agent has met, as <em>nodes</em> numbered from the first state's 0. A state has one node, unless a
 * search for cheap plans finds a lighter path to it. A node that has been proposed, by anyone, is <em>common</em>; any
 * other was reached from its parent by one of this agent's operators.
 */
public final class SearchSpace {
    public static final int FIRST = 0;
    public static final int NONE = -1;

    private static final int STATE = 0;
    private static final int PARENT = 1;
    private static final int OPERATOR = 2;
    private static final int WEIGHT = 3;
    private static final int OWN_WEIGHT = 4;
    private static final int PROPOSAL = 5;
    private static final int FIELDS = 6;
    private static final int PAGE_BITS = 10;

    private final TupleTable states = new TupleTable();
    private final int stateLength;
    private final boolean reopens;
    /** For each state, its latest and so lightest node. */
    private final IntArrayList latest = new IntArrayList();
    /** The nodes' fields lie in pages, so that growth never copies them. */
    private int[][] pages = new int[16][];

    private int size;

    /** If it {@code reopens}, a lighter path to a known state makes a new node. */
    public SearchSpace(int[] first, boolean reopens) {
        this.stateLength = first.length;
        this.reopens = reopens;
        latest.add(append(states.intern(first), NONE, NONE, 0, 0));
    }

    public int size() {
        return size;
    }

    /** The node after an operator of this agent. It is the old {@link #size()} if it is new. */
    public int addStep(int[] state, int parent, int operator, int weight) {
        return add(state, parent, operator, weightOf(parent) + weight, ownWeightOf(parent) + weight);
    }

    /** The same after some steps of a peer. */
    public int addLeg(int[] state, int parent, int weight) {
        return add(state, parent, NONE, weightOf(parent) + weight, ownWeightOf(parent));
    }

    public int[] newState() {
        return new int[stateLength];
    }

    public void load(int node, int[] state) {
        states.copyInto(get(node, STATE), state);
    }

    public int[] stateOf(int node) {
        int[] state = newState();
        load(node, state);
        return state;
    }

    /** Whether a lighter path to the node's state has been found since. */
    public boolean isSuperseded(int node) {
        return latest.get(get(node, STATE)) != node;
    }

    public int parentOf(int node) {
        return get(node, PARENT);
    }

    public int operatorOf(int node) {
        return get(node, OPERATOR);
    }

    /** The weight of the path from the first state. */
    public int weightOf(int node) {
        return get(node, WEIGHT);
    }

    /** This agent's part of that weight. */
    public int ownWeightOf(int node) {
        return get(node, OWN_WEIGHT);
    }

    public boolean isCommon(int node) {
        return proposalOf(node) != NONE;
    }

    /** The number under which a common node was first proposed. */
    public int proposalOf(int node) {
        return get(node, PROPOSAL);
    }

    public void markProposed(int node, int proposal) {
        if (!isCommon(node)) {
            pages[node >>> PAGE_BITS][offsetOf(node) + PROPOSAL] = proposal;
        }
    }

    private int add(int[] state, int parent, int operator, int weight, int ownWeight) {
        int id = states.intern(state);
        if (id == latest.size()) {
            latest.add(NONE);
        } else if (!reopens || weight >= weightOf(latest.get(id))) {
            return latest.get(id);
        }
        int node = append(id, parent, operator, weight, ownWeight);
        latest.set(id, node);
        return node;
    }

    private int append(int state, int parent, int operator, int weight, int ownWeight) {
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

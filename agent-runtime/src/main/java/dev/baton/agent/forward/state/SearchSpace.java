package dev.baton.agent.forward.state;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.TupleTable;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The paths that one agent has met, as <em>nodes</em> numbered from the first state's 0. A state has one node, unless a
 * path of a lower <em>merit</em> reaches it. A node that has been proposed, by anyone, is <em>common</em>; any
 * other was reached from its parent by one of this agent's operators.
 */
public final class SearchSpace {
    public static final int FIRST = 0;
    public static final int NONE = -1;

    /** The merit of a path that any other beats. */
    public static final float WORTHLESS = Float.POSITIVE_INFINITY;

    private static final int STATE = 0;
    private static final int PARENT = 1;
    private static final int OPERATOR = 2;
    private static final int WEIGHT = 3;
    private static final int OWN_WEIGHT = 4;
    private static final int PROPOSAL = 5;
    private static final int MERIT = 6;
    private static final int FIELDS = 7;
    private static final int PAGE_BITS = 10;

    private final TupleTable states = new TupleTable();
    private final int stateLength;
    private final BitSet dead = new BitSet();
    /** For each state, its best node. */
    private final IntArrayList latest = new IntArrayList();
    /** The nodes' fields lie in pages, so that growth never copies them. */
    private int[][] pages = new int[16][];

    private int size;

    public SearchSpace(int[] first) {
        this.stateLength = first.length;
        latest.add(append(states.intern(first), NONE, NONE, 0, 0, 0));
    }

    public int size() {
        return size;
    }

    /** The node after an operator of this agent. It is the old {@link #size()} if it is new. */
    public int addStep(int[] state, int parent, int operator, int weight, float merit) {
        return add(state, parent, operator, weight, merit, false);
    }

    /** The same, but new in any case. */
    public int addStepApart(int[] state, int parent, int operator, int weight) {
        return add(state, parent, operator, weight, WORTHLESS, true);
    }

    /** The same after some steps of a peer. It is new in any case if the path is to be kept {@code apart}. */
    public int addLeg(int[] state, int parent, int weight, float merit, boolean apart) {
        return add(state, parent, NONE, weight, merit, apart);
    }

    /** Gives up a node with all that follows it. Another path may then reach their states. */
    public void markDead(int node) {
        if (!dead.get(node)) {
            dead.set(node);
            for (int later = node + 1; later < size; later++) {
                if (dead.get(parentOf(later))) {
                    dead.set(later);
                }
            }
        }
    }

    public boolean isDead(int node) {
        return dead.get(node);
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

    /** Whether it is dead, or a better path to its state is known. */
    public boolean isSuperseded(int node) {
        return latest.get(get(node, STATE)) != node || isDead(node);
    }

    public int parentOf(int node) {
        return get(node, PARENT);
    }

    public int operatorOf(int node) {
        return get(node, OPERATOR);
    }

    /** The operators from the last common node before one, or else from the first. */
    public int[] operatorsTo(int node) {
        IntArrayList operators = new IntArrayList();
        for (int at = node; at != FIRST && !isCommon(at); at = parentOf(at)) {
            operators.add(operatorOf(at));
        }
        return operators.reverse().toArray();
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

    private int add(int[] state, int parent, int operator, int weight, float merit, boolean apart) {
        int id = states.intern(state);
        if (id == latest.size()) {
            latest.add(size);
        } else if (merit < meritOf(latest.get(id))) {
            latest.set(id, size);
        } else if (!apart) {
            return latest.get(id);
        }
        if (isDead(parent)) {
            dead.set(size);
        }
        return append(
                id,
                parent,
                operator,
                weightOf(parent) + weight,
                ownWeightOf(parent) + (operator == NONE ? 0 : weight),
                merit);
    }

    private float meritOf(int node) {
        return isDead(node) ? WORTHLESS : Float.intBitsToFloat(get(node, MERIT));
    }

    private int append(int state, int parent, int operator, int weight, int ownWeight, float merit) {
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
        page[at + MERIT] = Float.floatToRawIntBits(merit);
        return size++;
    }

    private int get(int node, int field) {
        return pages[node >>> PAGE_BITS][offsetOf(node) + field];
    }

    private static int offsetOf(int node) {
        return (node & ((1 << PAGE_BITS) - 1)) * FIELDS;
    }
}

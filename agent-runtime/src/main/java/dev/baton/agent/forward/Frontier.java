package dev.baton.agent.forward;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.graph.CostQueue;

/**
 * The steps that an agent has yet to try, each with the rank of the state that it starts from. Three queues take
 * turns: every step, the steps from novel states, and the steps that the heuristic prefers, which get extra turns after
 * progress. The first two hold nodes, not steps, so memory does not grow with the branching factor.
 */
final class Frontier {
    private static final int BOOST = 1000;
    private static final int RANK_BITS = 28;

    private final StateSpace space;
    private final Transitions transitions;
    private final CostQueue all = new CostQueue();
    private final CostQueue novel = new CostQueue();
    private final CostQueue preferred = new CostQueue();
    private final IntArrayList preferredNodes = new IntArrayList();
    private final IntArrayList preferredOperators = new IntArrayList();
    /** For each node, how many of its applicable operators have been handed out. */
    private final IntArrayList tried = new IntArrayList();

    private final IntArrayList applicable = new IntArrayList();
    private final int[] scratch;
    private int applicableIn = StateSpace.NONE;
    private int turn;
    private int boost;
    private int node;
    private int operator;

    Frontier(StateSpace space, Transitions transitions) {
        this.space = space;
        this.transitions = transitions;
        this.scratch = space.newState();
    }

    void add(int node, int rank, int width) {
        tried.resize(space.size());
        all.add(rank, node);
        if (width < Novelty.STALE) {
            novel.add(width << RANK_BITS | Math.min(rank, (1 << RANK_BITS) - 1), node);
        }
    }

    /** Marks some steps from a node that has been added as those to try first. */
    void prefer(int node, int rank, IntArrayList operators) {
        for (int i = 0; i < operators.size(); i++) {
            preferred.add(rank, preferredNodes.size());
            preferredNodes.add(node);
            preferredOperators.add(operators.get(i));
        }
    }

    void rewardProgress() {
        boost = BOOST;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** Moves on to the next step, which is then {@link #node()} and {@link #operator()}. False if none is left. */
    boolean advance() {
        while (!all.isEmpty()) {
            if (boost > 0 && takePreferred()) {
                boost--;
                return true;
            }
            turn = (turn + 1) % 3;
            if (turn == 0 ? takePreferred() : takeFrom(turn == 1 ? novel : all)) {
                return true;
            }
        }
        return false;
    }

    int node() {
        return node;
    }

    int operator() {
        return operator;
    }

    private boolean takePreferred() {
        if (preferred.isEmpty()) {
            return false;
        }
        int entry = preferred.remove();
        node = preferredNodes.get(entry);
        operator = preferredOperators.get(entry);
        return true;
    }

    private boolean takeFrom(CostQueue queue) {
        while (!queue.isEmpty()) {
            node = queue.peek();
            if (applicableIn != node) {
                space.load(node, scratch);
                transitions.findApplicable(scratch, applicable);
                applicableIn = node;
            }
            int next = tried.get(node);
            if (next < applicable.size() && !space.isSuperseded(node)) {
                tried.set(node, next + 1);
                operator = applicable.get(next);
                return true;
            }
            queue.remove();
        }
        return false;
    }
}

package dev.baton.agent.forward.search;

import dev.baton.agent.forward.heuristic.Novelty;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.ints.CostQueue;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Hands out all the steps of its best node. It holds nodes, so memory does not grow with the branching factor. */
final class NodeOpenList implements OpenList {
    private static final int RANK_BITS = 28;
    private static final int LEFT_OUT = -1;

    private final UntriedSteps steps;
    private final ToIntFunction<Entry> key;
    private final CostQueue nodes = new CostQueue();

    private NodeOpenList(UntriedSteps steps, ToIntFunction<Entry> key) {
        this.steps = steps;
        this.key = key;
    }

    /** Every node, by rank. */
    static OpenList byRank(UntriedSteps steps) {
        return new NodeOpenList(steps, Entry::rank);
    }

    /** The novel nodes, by width and then by rank. */
    static OpenList byNovelty(UntriedSteps steps) {
        return new NodeOpenList(
                steps,
                entry -> entry.width() == Novelty.STALE
                        ? LEFT_OUT
                        : entry.width() << RANK_BITS | Math.min(entry.rank(), (1 << RANK_BITS) - 1));
    }

    @Override
    public void add(Entry entry) {
        int cost = key.applyAsInt(entry);
        if (cost != LEFT_OUT) {
            nodes.add(cost, entry.node());
        }
    }

    @Override
    public @Nullable Edge next() {
        for (; !nodes.isEmpty(); nodes.remove()) {
            int operator = steps.take(nodes.peek());
            if (operator != SearchSpace.NONE) {
                return new Edge(nodes.peek(), operator);
            }
        }
        return null;
    }

    @Override
    public boolean isEmpty() {
        return nodes.isEmpty();
    }
}

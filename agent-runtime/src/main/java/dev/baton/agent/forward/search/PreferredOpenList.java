package dev.baton.agent.forward.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.CostQueue;
import org.jspecify.annotations.Nullable;

/** Holds only the steps that the heuristic prefers. */
final class PreferredOpenList implements OpenList {
    private final CostQueue queue = new CostQueue();
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList operators = new IntArrayList();

    @Override
    public void add(Entry entry) {
        for (int i = 0; i < entry.preferred().size(); i++) {
            queue.add(entry.preferredRank(), nodes.size());
            nodes.add(entry.node());
            operators.add(entry.preferred().get(i));
        }
    }

    @Override
    public @Nullable Edge next() {
        if (queue.isEmpty()) {
            return null;
        }
        int place = queue.remove();
        return new Edge(nodes.get(place), operators.get(place));
    }

    @Override
    public boolean isEmpty() {
        return queue.isEmpty();
    }
}

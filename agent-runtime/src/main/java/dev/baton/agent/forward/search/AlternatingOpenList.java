package dev.baton.agent.forward.search;

import org.jspecify.annotations.Nullable;

/** Lets open lists take turns. The first gets extra turns after progress, and the last must hold every step. */
final class AlternatingOpenList implements OpenList {
    private static final int BOOST = 1000;

    private final OpenList[] lists;
    private int turn;
    private int boost;

    AlternatingOpenList(OpenList... lists) {
        this.lists = lists.clone();
    }

    void boostFirst() {
        boost = BOOST;
    }

    @Override
    public void add(Entry entry) {
        for (OpenList list : lists) {
            list.add(entry);
        }
    }

    @Override
    public @Nullable Edge next() {
        Edge edge = boost > 0 && !isEmpty() ? lists[0].next() : null;
        if (edge != null) {
            boost--;
        }
        while (edge == null && !isEmpty()) {
            turn = (turn + 1) % lists.length;
            edge = lists[turn].next();
        }
        return edge;
    }

    @Override
    public boolean isEmpty() {
        return lists[lists.length - 1].isEmpty();
    }
}

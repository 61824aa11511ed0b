package dev.baton.agent.language.reader;

import java.util.ArrayList;
import java.util.List;

/** Joins immutable lists. */
final class Lists {
    private Lists() {}

    static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }
}

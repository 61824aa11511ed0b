package dev.baton.agent.refine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at its end, sharing what it has with the list that it grew from. */
final class Chain<T> {
    private final @Nullable Chain<T> before;
    private final @Nullable T last;
    private final int size;

    private Chain(@Nullable Chain<T> before, @Nullable T last, int size) {
        this.before = before;
        this.last = last;
        this.size = size;
    }

    static <T> Chain<T> empty() {
        return new Chain<>(null, null, 0);
    }

    Chain<T> plus(T element) {
        return new Chain<>(this, element, size + 1);
    }

    int size() {
        return size;
    }

    List<T> toList() {
        return from(0);
    }

    /** The elements at this position and after. */
    List<T> from(int position) {
        List<T> elements = new ArrayList<>(size - position);
        for (Chain<T> at = this; at != null && at.last != null && at.size > position; at = at.before) {
            elements.add(at.last);
        }
        Collections.reverse(elements);
        return elements;
    }
}

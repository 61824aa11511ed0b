package dev.baton.agent.refine.partial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at its end, sharing what it has with the list that it grew from. */
public final class PersistentList<T> {
    private final @Nullable PersistentList<T> before;
    private final @Nullable T last;
    private final int size;

    private PersistentList(@Nullable PersistentList<T> before, @Nullable T last, int size) {
        this.before = before;
        this.last = last;
        this.size = size;
    }

    static <T> PersistentList<T> empty() {
        return new PersistentList<>(null, null, 0);
    }

    PersistentList<T> plus(T element) {
        return new PersistentList<>(this, element, size + 1);
    }

    public int size() {
        return size;
    }

    public List<T> toList() {
        return from(0);
    }

    /** The elements at this position and after. */
    public List<T> from(int position) {
        List<T> elements = new ArrayList<>(size - position);
        for (PersistentList<T> at = this; at != null && at.last != null && at.size > position; at = at.before) {
            elements.add(at.last);
        }
        Collections.reverse(elements);
        return elements;
    }
}

package dev.baton.broker;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What the agents of one task sent to one another, as the broker counted it.
 *
 * @param byType keyed by the name of the body's type
 * @param bySender keyed by the sender's place in the roster
 */
public record Traffic(SortedMap<String, Tally> byType, SortedMap<Integer, Tally> bySender) {
    public static final Traffic NONE = new Traffic(new TreeMap<>(), new TreeMap<>());

    public Traffic {
        byType = Collections.unmodifiableSortedMap(new TreeMap<>(byType));
        bySender = Collections.unmodifiableSortedMap(new TreeMap<>(bySender));
    }

    public Tally total() {
        return byType.values().stream().reduce(Tally.ZERO, Tally::plus);
    }
}

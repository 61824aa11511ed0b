package dev.baton.manager.trace;

import dev.baton.broker.Tally;
import java.time.Duration;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the agents of a trace sent to one another, counted as the broker's interceptor counts it. */
public final class TraceStats {
    private final SortedMap<String, Tally> byType = new TreeMap<>();
    private final SortedMap<Integer, Tally> bySender = new TreeMap<>();
    private final SortedMap<Integer, Tally> byRound = new TreeMap<>();
    private long withManager;
    private Duration length = Duration.ZERO;

    public void add(TraceMessage message) {
        length = message.time().compareTo(length) > 0 ? message.time() : length;
        if (!message.isBetweenAgents()) {
            withManager++;
            return;
        }
        Tally tally = new Tally(1, message.receivers().count(), message.bytes());
        byType.merge(message.type(), tally, Tally::plus);
        bySender.merge(message.sender(), tally, Tally::plus);
        byRound.merge(message.round(), tally, Tally::plus);
    }

    public Tally total() {
        return byType.values().stream().reduce(Tally.ZERO, Tally::plus);
    }

    public SortedMap<String, Tally> byType() {
        return Collections.unmodifiableSortedMap(byType);
    }

    /** Keyed by {@link TraceMessage#sender}. */
    public SortedMap<Integer, Tally> bySender() {
        return Collections.unmodifiableSortedMap(bySender);
    }

    public SortedMap<Integer, Tally> byRound() {
        return Collections.unmodifiableSortedMap(byRound);
    }

    /** How many messages the manager sent or got, which are in no other count. */
    public long withManager() {
        return withManager;
    }

    public Duration length() {
        return length;
    }
}

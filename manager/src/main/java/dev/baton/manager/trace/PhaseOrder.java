package dev.baton.manager.trace;

import dev.baton.schema.Envelope;
import dev.baton.schema.TracedMessage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Puts envelopes, which reach the recorder through several queues, in the order of the protocol: by phase, then by
 * sender, each one's direct messages before its topic message. So a task and a seed give the same trace on every run,
 * and no message stands before one that it answers.
 */
final class PhaseOrder {
    /** A generous guess at the heap that a decoded message takes: this much, and this much for each of its bytes. */
    private static final int HEAP_PER_MESSAGE = 512;

    private static final int HEAP_PER_BYTE = 8;

    private static final int LAST = Integer.MAX_VALUE;

    /** @param receiver {@link #LAST} on the topic */
    private record Slot(int phase, int sender, int part, int receiver) {
        Slot to(int peer) {
            return new Slot(phase, sender, part, peer);
        }
    }

    private static final Comparator<Slot> ORDER = Comparator.comparingInt(Slot::phase)
            .thenComparingInt(Slot::sender)
            .thenComparingInt(Slot::part)
            .thenComparingInt(Slot::receiver);

    private final int agents;
    private final long budget;
    private long heap;
    private final NavigableMap<Slot, TracedMessage> held = new TreeMap<>(ORDER);

    /** The topic message that is due next. */
    private Slot next = new Slot(0, 0, 0, LAST);

    /** @param budget the heap past which order gives way; honest agents are never more than a phase apart */
    PhaseOrder(int agents, long budget) {
        this.budget = budget;
        this.agents = agents;
    }

    /** Returns the messages whose turn has now come. One that is late or a repeat has no turn, and is not held. */
    List<TracedMessage> add(TracedMessage message, Envelope envelope) {
        int receiver = message.getReceiver() == TraceMessage.TOPIC ? LAST : message.getReceiver();
        Slot slot = new Slot(envelope.getPhase(), message.getSender(), envelope.getPart(), receiver);
        boolean late = ORDER.compare(slot, next.to(0)) < 0;
        if (late || held.putIfAbsent(slot, message) != null) {
            return List.of(message);
        }
        List<TracedMessage> due = new ArrayList<>();
        for (Optional<Envelope> whole = nextIfWhole(); whole.isPresent(); whole = nextIfWhole()) {
            NavigableMap<Slot, TracedMessage> said = held.headMap(next, true);
            due.addAll(said.values());
            said.clear();
            next = after(next, whole.get().getParts());
        }
        heap += heapOf(message) - due.stream().mapToLong(PhaseOrder::heapOf).sum();
        if (heap > budget) {
            due.addAll(rest());
        }
        return due;
    }

    /** Gives up waiting, and returns all that is held. */
    List<TracedMessage> rest() {
        List<TracedMessage> rest = List.copyOf(held.values());
        held.clear();
        heap = 0;
        return rest;
    }

    private static long heapOf(TracedMessage message) {
        return HEAP_PER_MESSAGE + (long) HEAP_PER_BYTE * message.getSize();
    }

    /** The topic message that is due, once it and the direct ones that it announces are here. */
    private Optional<Envelope> nextIfWhole() {
        return Optional.ofNullable(held.get(next))
                .map(message -> (Envelope) message.getBody())
                .filter(envelope ->
                        envelope.getDirectTo().stream().map(next::to).allMatch(held::containsKey));
    }

    private Slot after(Slot slot, int parts) {
        if (slot.part() + 1 < parts) {
            return new Slot(slot.phase(), slot.sender(), slot.part() + 1, LAST);
        }
        return slot.sender() + 1 < agents
                ? new Slot(slot.phase(), slot.sender() + 1, 0, LAST)
                : new Slot(slot.phase() + 1, 0, 0, LAST);
    }
}

package dev.baton.agent.protocol;

import dev.baton.agent.sharing.Roster;
import dev.baton.schema.Envelope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The barrier between phases. It takes envelopes in any order and any number of times, and gives out each phase whole,
 * in roster order. A phase is whole when every peer's topic message is there, with each direct one that they announce.
 */
public final class Mailbox {
    private record Slot(int sender, int part, boolean direct) {}

    private final String task;
    private final int attempt;
    private final Roster roster;
    private final Map<Integer, Map<Slot, Envelope>> phases = new HashMap<>();
    private int phase;

    public Mailbox(String task, int attempt, Roster roster) {
        this.task = task;
        this.attempt = attempt;
        this.roster = roster;
    }

    /** The phase that is being collected. */
    public int phase() {
        return phase;
    }

    /** Drops what is not for this agent in this attempt, what is late, and repeats. */
    public void put(Envelope envelope) {
        Integer receiver = envelope.getReceiver();
        boolean wanted = envelope.getTask().equals(task)
                && envelope.getAttempt() == attempt
                && envelope.getPhase() >= phase
                && envelope.getSender() >= 0
                && roster.peers().contains(envelope.getSender())
                && (receiver == null || receiver == roster.self());
        if (wanted) {
            Slot slot = new Slot(envelope.getSender(), envelope.getPart(), receiver != null);
            phases.computeIfAbsent(envelope.getPhase(), unused -> new HashMap<>())
                    .putIfAbsent(slot, envelope);
        }
    }

    /** Ends the phase if it is whole. A peer's parts come in order, each topic message before its direct one. */
    public Optional<List<Envelope>> take() {
        Map<Slot, Envelope> slots = phases.getOrDefault(phase, Map.of());
        if (slots.size() < roster.size() - 1) {
            return Optional.empty();
        }
        List<Envelope> whole = new ArrayList<>();
        for (int peer : roster.peers().toList()) {
            if (!collect(slots, peer, whole)) {
                return Optional.empty();
            }
        }
        phases.remove(phase++);
        return Optional.of(whole);
    }

    /** Adds what the peer has sent, and says whether that is all. */
    private boolean collect(Map<Slot, Envelope> slots, int peer, List<Envelope> whole) {
        int parts = 1;
        for (int part = 0; part < parts; part++) {
            Envelope onTopic = slots.get(new Slot(peer, part, false));
            if (onTopic == null) {
                return false;
            }
            whole.add(onTopic);
            parts = onTopic.getParts();
            if (onTopic.getDirectTo().contains(roster.self())) {
                Envelope direct = slots.get(new Slot(peer, part, true));
                if (direct == null) {
                    return false;
                }
                whole.add(direct);
            }
        }
        return true;
    }
}

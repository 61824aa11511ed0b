package dev.baton.agent.protocol;

import dev.baton.agent.task.Roster;
import dev.baton.schema.Envelope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The barrier between phases. It takes envelopes in any order and any number of times, and gives out each phase whole,
 * in roster order. A phase is whole when every peer's topic message is there, with each direct one that they announce.
 */
public final class Mailbox {
    private final String task;
    private final int attempt;
    private final Roster roster;
    private final Map<Integer, @Nullable Envelope[]> phases = new HashMap<>();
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
            @Nullable Envelope[] slots = slotsOf(envelope.getPhase());
            int slot = 2 * envelope.getSender() + (receiver == null ? 0 : 1);
            if (slots[slot] == null) {
                slots[slot] = envelope;
            }
        }
    }

    /** Ends the phase if it is whole. A peer's topic message comes before its direct one. */
    public Optional<List<Envelope>> take() {
        @Nullable Envelope[] slots = slotsOf(phase);
        List<Envelope> whole = new ArrayList<>();
        for (int peer : roster.peers().toList()) {
            Envelope onTopic = slots[2 * peer];
            if (onTopic == null) {
                return Optional.empty();
            }
            whole.add(onTopic);
            if (onTopic.getDirectTo().contains(roster.self())) {
                Envelope direct = slots[2 * peer + 1];
                if (direct == null) {
                    return Optional.empty();
                }
                whole.add(direct);
            }
        }
        phases.remove(phase++);
        return Optional.of(whole);
    }

    private @Nullable Envelope[] slotsOf(int number) {
        return phases.computeIfAbsent(number, unused -> new Envelope[2 * roster.size()]);
    }
}

package dev.baton.manager.network.pool;

import dev.baton.manager.plan.Ending;
import dev.baton.schema.Activity;
import dev.baton.schema.AgentStatus;
import dev.baton.schema.Heartbeat;
import dev.baton.schema.World;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The agents that the manager knows of, in the order in which they joined. It reads no clock: time passes in {@link
 * #beat()}s, so a pause of the manager itself loses nobody. Not thread-safe.
 */
final class Pool {
    /** Ten seconds without a heartbeat. */
    static final int SILENT_BEATS = 40;
    /** How long a lost agent is still listed. */
    static final int LISTED_BEATS = 2400;

    private static final Logger LOG = LoggerFactory.getLogger(Pool.class);

    /** An agent that was lost while it played a role. */
    record Loss(String task, Ending failure) {}

    /** An agent as the queue sees it. {@code resident} is present if it keeps its own files. */
    record Member(String host, String name, Optional<World> resident, boolean free) {}

    private record Seat(String task, String role) {}

    private static final class Entry {
        Heartbeat latest;
        int silentBeats;
        /** Set with each role, until the agent itself says otherwise. So a frozen agent never looks free. */
        boolean busy;

        @Nullable
        Seat seat;

        Entry(Heartbeat latest) {
            this.latest = latest;
        }

        boolean isLost() {
            return silentBeats > SILENT_BEATS;
        }

        boolean isFree() {
            return seat == null && !busy;
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Consumer<Loss> losses;

    Pool(Consumer<Loss> losses) {
        this.losses = losses;
    }

    void heard(String host, Heartbeat heartbeat) {
        Entry entry = entries.get(host);
        if (entry == null || entry.isLost()) {
            LOG.info("Agent {} has joined", heartbeat.getName());
            entry = new Entry(heartbeat);
            entries.put(host, entry);
        } else if (entry.latest.getSession() != heartbeat.getSession()) {
            unseat(entry, "was restarted, or lost its connection");
        }
        entry.latest = heartbeat;
        entry.silentBeats = 0;
        entry.busy = heartbeat.getBusy();
    }

    void left(String host) {
        Entry entry = entries.remove(host);
        if (entry != null) {
            LOG.info("Agent {} has left", entry.latest.getName());
            unseat(entry, "was stopped");
        }
    }

    void beat() {
        for (Entry entry : entries.values()) {
            if (++entry.silentBeats == SILENT_BEATS + 1) {
                LOG.warn("Agent {} has stopped answering", entry.latest.getName());
                unseat(entry, "has stopped answering");
            }
        }
        entries.values().removeIf(entry -> entry.silentBeats > LISTED_BEATS);
    }

    /** Forgets everyone. Those that are still there will be heard again. */
    void clear() {
        entries.clear();
    }

    void seat(String host, String task, String role) {
        Entry entry = Objects.requireNonNull(entries.get(host));
        entry.seat = new Seat(task, role);
        entry.busy = true;
    }

    void release(String task) {
        for (Entry entry : entries.values()) {
            if (entry.seat != null && entry.seat.task().equals(task)) {
                entry.seat = null;
            }
        }
    }

    /** The agents that are not lost. Those that have just been heard come first, as the surest to be alive. */
    List<Member> members() {
        return entries.entrySet().stream()
                .filter(known -> !known.getValue().isLost())
                .sorted(Comparator.comparing(known -> known.getValue().silentBeats > SILENT_BEATS / 5))
                .map(known -> member(known.getKey(), known.getValue()))
                .toList();
    }

    List<AgentStatus> statuses() {
        return entries.values().stream().map(Pool::status).toList();
    }

    private void unseat(Entry entry, String what) {
        Seat seat = entry.seat;
        entry.seat = null;
        if (seat != null) {
            String who = entry.latest.getResident() == null ? "pool agent " + entry.latest.getName() : "it";
            losses.accept(new Loss(seat.task(), Ending.agentFailed(seat.role(), who + " " + what)));
        }
    }

    private static Member member(String host, Entry entry) {
        return new Member(
                host, entry.latest.getName(), Optional.ofNullable(entry.latest.getResident()), entry.isFree());
    }

    private static AgentStatus status(Entry entry) {
        Activity working = entry.isFree() ? Activity.IDLE : Activity.BUSY;
        Seat seat = entry.seat == null ? new Seat("", "") : entry.seat;
        return new AgentStatus(
                entry.latest.getName(),
                entry.latest.getResident() != null,
                entry.isLost() ? Activity.LOST : working,
                seat.task(),
                seat.role());
    }
}

package dev.baton.manager.network.dispatch;

import dev.baton.manager.plan.Ending;
import dev.baton.schema.Abort;
import dev.baton.schema.Outcome;
import dev.baton.schema.Progress;
import dev.baton.schema.Report;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the manager knows of one attempt, and what follows from it. It reads no clock: time passes in {@link #beat()}s.
 * The first cause to end the task stands.
 */
final class TaskState {
    /** For how many beats all agents may wait for one another, or one may be silent, before the task is given up. */
    static final int PATIENCE_BEATS = 60;

    private final List<String> roster;
    private final NavigableSet<Integer> running = new TreeSet<>();
    private final SortedMap<Integer, Progress> progress = new TreeMap<>();
    private final SortedMap<Integer, Report> reports = new TreeMap<>();
    private final int[] silentBeats;
    private int idleBeats;

    // An agent that is being stopped has let go of these, and reports none.
    private int round;
    private boolean searching;
    private OptionalInt bestEstimate = OptionalInt.empty();

    private @Nullable Ending ending;

    TaskState(List<String> roster) {
        this.roster = roster;
        silentBeats = new int[roster.size()];
        IntStream.range(0, roster.size()).forEach(running::add);
    }

    void handle(Progress latest) {
        if (running.contains(latest.getAgent())) {
            silentBeats[latest.getAgent()] = 0;
            round = Math.max(round, latest.getRound());
            searching |= latest.getSearching();
            Integer estimate = latest.getBestEstimate();
            if (estimate != null) {
                bestEstimate = OptionalInt.of(Math.min(estimate, bestEstimate.orElse(estimate)));
            }
            Progress previous = progress.put(latest.getAgent(), latest);
            if (!latest.getWaiting() || !latest.equals(previous)) {
                idleBeats = 0;
            }
        }
    }

    void handle(Report report) {
        if (!running.remove(report.getAgent())) {
            return;
        }
        reports.put(report.getAgent(), report);
        round = Math.max(round, report.getRounds());
        String agent = roster.get(report.getAgent());
        if (report.getOutcome() == Outcome.REFUSED) {
            end(Ending.refused(agent, report.getReason()));
        } else if (report.getOutcome() == Outcome.FAILED) {
            end(Ending.agentFailed(agent, report.getReason()));
        } else if (reports.size() == roster.size()) {
            end(Ending.reported(List.copyOf(reports.values())));
        }
    }

    void handle(Abort abort) {
        if (running.remove(abort.getAgent())) {
            end(
                    switch (abort.getCause()) {
                        case OUT_OF_MEMORY -> Ending.OUT_OF_MEMORY;
                        case CANCELLED, FAULT -> Ending.agentFailed(roster.get(abort.getAgent()), abort.getReason());
                    });
        }
    }

    /** Called a few times a second. A pause of the whole JVM is one beat, however long. */
    void beat() {
        for (int agent : running) {
            if (++silentBeats[agent] > PATIENCE_BEATS) {
                end(Ending.agentFailed(roster.get(agent), "it has stopped answering"));
            }
        }
        if (++idleBeats > PATIENCE_BEATS && !running.isEmpty()) {
            end(Ending.agentFailed(roster.get(running.first()), "it waits for a message that no agent sends"));
        }
    }

    /** Ends the task from outside. An agent that is known to be gone is not waited for. */
    void interrupt(Ending cause) {
        if (cause.kind() == Ending.Kind.AGENT_FAILED) {
            running.remove(roster.indexOf(cause.culprit()));
        }
        end(cause);
    }

    void end(Ending cause) {
        if (ending == null) {
            ending = cause;
        }
    }

    Optional<Ending> ending() {
        return Optional.ofNullable(ending);
    }

    boolean allStopped() {
        return running.isEmpty();
    }

    boolean hasBegunSearch() {
        return searching || round > 0;
    }

    int round() {
        return round;
    }

    OptionalInt bestEstimate() {
        return bestEstimate;
    }
}

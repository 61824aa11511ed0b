package dev.baton.manager.solve;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.Role;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending.Kind;
import dev.baton.manager.plan.Stop;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.diagnosis.Bottlenecks;
import dev.baton.manager.task.diagnosis.Diagnosis;
import dev.baton.manager.task.diagnosis.GoalConflict;
import dev.baton.schema.Assignment;
import dev.baton.schema.Outcome;
import dev.baton.schema.Purpose;
import dev.baton.schema.Report;
import dev.baton.schema.Submission;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.slf4j.LoggerFactory;

/**
 * Adds what else its reader may know to the reason why a run found no plan.
 *
 * @param estimate the fewest steps that search has estimated to remain
 * @param viewer the agent whose knowledge alone is to be shown
 */
record FailureExplainer(Submission task, TaskResult result, OptionalInt estimate, Optional<String> viewer) {
    /** Once a time limit has run out, a diagnosis may take this fraction of it again, up to {@link #LONGEST_OVERTIME}. */
    private static final int OVERTIME_DIVISOR = 10;

    private static final Duration LONGEST_OVERTIME = Duration.ofSeconds(2);

    /**
     * Each agent's result, in roster order.
     *
     * @throws Stop if there are none
     */
    <T> List<T> results(Class<T> type, TimeLimit timeLimit) {
        try {
            return Reports.results(result.ending(), type, task.getNarrowed(), timeLimit);
        } catch (Stop stop) {
            throw explain(stop, timeLimit);
        }
    }

    private Stop explain(Stop stop, TimeLimit timeLimit) {
        Assignment any = task.getAssignments().get(0);
        List<Report> reports = result.ending().reports();
        if (stop.kind().isLimit() && reports.isEmpty()) {
            String limit = stop.kind() == Kind.TIMED_OUT ? timeLimit.passed().reason() : stop.reason();
            return new Stop(
                    stop.kind(),
                    limit + ". " + new LimitAdvice(any, result, estimate, timeLimit).text() + inOvertime(timeLimit));
        } else if (any.getPurpose() != Purpose.SOLVE
                || (!stop.kind().isLimit() && stop.kind() != Kind.UNSOLVABLE)
                || reports.isEmpty()) {
            return stop;
        }

        if (viewer.isPresent()) {
            String own = reports.get(any.getRoster().indexOf(viewer.get())).getReason();
            return new Stop(stop.kind(), own.isEmpty() ? "this agent was not told why" : own);
        } else if (hasResidents()) {
            return new Stop(stop.kind(), withResidents(reports, any.getRoster()).orElse(stop.reason()));
        }
        try {
            return new Stop(
                    stop.kind(),
                    fromAllFiles(timeLimit, (agents, time) -> diagnose(stop, agents, time))
                            .orElse(stop.reason()));
        } catch (Stop cutShort) {
            // The verdict stands without a diagnosis, so nothing that cuts one short may change that.
            LoggerFactory.getLogger(FailureExplainer.class)
                    .warn("Task {}: no diagnosis: {}", task.getTask(), cutShort.reason());
            return stop;
        }
    }

    private Optional<String> diagnose(Stop stop, List<AgentFiles> agents, Duration time) {
        boolean proved = stop.kind() == Kind.UNSOLVABLE;
        if (result.rounds() == 0) {
            return proved ? Diagnosis.whyNoPlan(agents, isOpenWorld()) : Optional.empty();
        }
        List<Role> roles = agents.stream().map(AgentFiles::role).toList();
        long began = System.nanoTime();
        List<String> lines = new ArrayList<>(Bottlenecks.in(roles, isOpenWorld(), time.dividedBy(2)));
        if (proved) {
            lines.add(
                    0,
                    GoalConflict.in(roles, isOpenWorld(), time.minusNanos(System.nanoTime() - began))
                            .text());
        }
        return Optional.of(stop.reason() + ".\n" + String.join("\n", lines)).filter(text -> !lines.isEmpty());
    }

    /** Further lines for a search that the time limit has cut short. */
    private String inOvertime(TimeLimit timeLimit) {
        if (result.ending().kind() != Kind.TIMED_OUT || result.rounds() == 0 || viewer.isPresent() || hasResidents()) {
            return "";
        }
        Duration overtime = timeLimit
                .limit()
                .map(limit -> limit.dividedBy(OVERTIME_DIVISOR))
                .filter(share -> share.compareTo(LONGEST_OVERTIME) < 0)
                .orElse(LONGEST_OVERTIME);
        try {
            return fromAllFiles(
                            new TimeLimit(System.nanoTime(), Optional.of(overtime), timeLimit.names()),
                            (agents, time) ->
                                    Bottlenecks.in(
                                                    agents.stream()
                                                            .map(AgentFiles::role)
                                                            .toList(),
                                                    isOpenWorld(),
                                                    time)
                                            .stream()
                                            .map(line -> "\n" + line)
                                            .reduce(String::concat))
                    .orElse("");
        } catch (Stop tooLarge) {
            return "";
        }
    }

    private boolean hasResidents() {
        return task.getAssignments().stream().anyMatch(Resident::isNeededFor);
    }

    private boolean isOpenWorld() {
        return task.getAssignments().get(0).getOpenWorld();
    }

    /** A resident agent sends only that it has a reason. */
    private Optional<String> withResidents(List<Report> reports, List<String> roster) {
        // Where one agent doubts, the others' proofs do not stand.
        boolean doubted = reports.stream().anyMatch(report -> report.getOutcome() == Outcome.LIMIT);
        List<Report> telling = reports.stream()
                .filter(report -> !report.getReason().isEmpty() && (!doubted || report.getOutcome() == Outcome.LIMIT))
                .toList();
        List<String> residents = telling.stream()
                .filter(this::isResident)
                .map(report -> roster.get(report.getAgent()))
                .toList();
        Optional<String> open = telling.stream()
                .filter(report -> !isResident(report))
                .map(Report::getReason)
                .findFirst();
        if (residents.isEmpty() || (open.isPresent() && result.rounds() > 0)) {
            return open;
        }
        String logs = "the log of " + String.join(" or ", residents);
        return Optional.of(open.map(reason -> reason + "\nA resident agent may know more; see " + logs + ".")
                .orElse("a resident agent knows why; see " + logs));
    }

    private boolean isResident(Report report) {
        return Resident.isNeededFor(task.getAssignments().get(report.getAgent()));
    }

    /** @throws Stop if the diagnosis is cut short */
    private Optional<String> fromAllFiles(
            TimeLimit timeLimit, BiFunction<List<AgentFiles>, Duration, Optional<String>> diagnosis) {
        // It ends ahead of the time limit, so that what it has proved by then is not lost.
        Duration time = timeLimit
                .remaining()
                .map(left -> left.multipliedBy(3).dividedBy(4))
                .orElse(ChronoUnit.FOREVER.getDuration());
        return timeLimit.await(() -> diagnosis.apply(
                task.getAssignments().stream().map(AgentFiles::of).toList(), time));
    }
}

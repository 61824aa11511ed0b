package dev.baton.manager.solve;

import dev.baton.agent.hosting.Resident;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending.Kind;
import dev.baton.manager.plan.Stop;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.diagnosis.Diagnosis;
import dev.baton.schema.Assignment;
import dev.baton.schema.Purpose;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import dev.baton.schema.Submission;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.slf4j.LoggerFactory;

/**
 * Adds what else its reader may know to the reason why a run found no plan.
 *
 * @param estimate the fewest steps that search has estimated to remain
 * @param viewer the agent whose knowledge alone is to be shown
 */
record FailureExplainer(Submission task, TaskResult result, OptionalInt estimate, Optional<String> viewer) {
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
        if (any.getPurpose() != Purpose.SOLVE || (!stop.kind().isLimit() && stop.kind() != Kind.UNSOLVABLE)) {
            return stop;
        }
        List<Report> reports = result.ending().reports();
        if (reports.isEmpty()) {
            return new Stop(stop.kind(), stop.reason() + ". " + headway(any.getStrategy()));
        }

        if (viewer.isPresent()) {
            String own = reports.get(any.getRoster().indexOf(viewer.get())).getReason();
            return new Stop(stop.kind(), own.isEmpty() ? "this agent was not told why" : own);
        } else if (task.getAssignments().stream().anyMatch(Resident::isNeededFor)) {
            return new Stop(stop.kind(), withResidents(reports, any.getRoster()).orElse(stop.reason()));
        }
        boolean missingFromGraph = stop.kind() == Kind.UNSOLVABLE && result.rounds() == 0;
        return missingFromGraph ? new Stop(stop.kind(), fromAllFiles(timeLimit).orElse(stop.reason())) : stop;
    }

    private String headway(Strategy strategy) {
        if (result.rounds() == 0 && estimate.isEmpty()) {
            return "Search had not begun. If grounding is what takes long, give parameters narrower types,"
                    + " or the task fewer objects.";
        }
        String nearest = estimate.isPresent()
                ? ", and its best estimate of what remained was " + estimate.getAsInt()
                        + (estimate.getAsInt() == 1 ? " step" : " steps")
                : "";
        String advice = strategy == Strategy.REFINE
                ? "Try --strategy forward, which solves larger tasks."
                : "To find what is hard, try the task with fewer goals.";
        return String.format(Locale.ROOT, "Search had reached round %,d%s. %s", result.rounds(), nearest, advice);
    }

    /** A resident agent sends only that it has a reason. */
    private Optional<String> withResidents(List<Report> reports, List<String> roster) {
        List<Report> telling =
                reports.stream().filter(report -> !report.getReason().isEmpty()).toList();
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

    /** The verdict stands without this, so nothing that cuts it short may change that. */
    private Optional<String> fromAllFiles(TimeLimit timeLimit) {
        try {
            return timeLimit.await(() -> Diagnosis.whyNoPlan(
                    task.getAssignments().stream().map(AgentFiles::of).toList(),
                    task.getAssignments().get(0).getOpenWorld()));
        } catch (Stop cutShort) {
            LoggerFactory.getLogger(FailureExplainer.class)
                    .warn("Task {}: no diagnosis: {}", task.getTask(), cutShort.reason());
            return Optional.empty();
        }
    }
}

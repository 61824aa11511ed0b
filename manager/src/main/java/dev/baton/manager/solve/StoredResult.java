package dev.baton.manager.solve;

import dev.baton.agent.communication.Resident;
import dev.baton.agent.language.Limits;
import dev.baton.agent.language.RoleReader;
import dev.baton.agent.language.SourceFile;
import dev.baton.broker.Traffic;
import dev.baton.manager.input.AgentFiles;
import dev.baton.manager.network.Records;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.validation.Verdict;
import dev.baton.schema.Assignment;
import dev.baton.schema.Estimate;
import dev.baton.schema.PlanPart;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.World;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** What came of a task that a manager has kept. A plan is validated anew, against the files that were handed in. */
public final class StoredResult {
    private StoredResult() {}

    /** Returns {@link Result.Solved} or {@link Result.Stopped}, for a task that has ended. */
    public static Result of(Submission task, TaskRecord record) {
        return of(task, record, Optional.empty());
    }

    /** The same as one agent knows it, which must be in the roster and not resident. */
    public static Result of(Submission task, TaskRecord record, Optional<String> viewer) {
        TaskResult result = Records.result(record);
        Effort effort = new Effort(
                result.rounds(), result.counts().map(Traffic::total), Duration.ofMillis(record.getElapsedMillis()));
        OptionalInt estimate =
                record.getEstimates().stream().mapToInt(Estimate::getEstimate).min();
        Deadline none = new Deadline(System.nanoTime(), Optional.empty());
        try {
            Solution solution = new Solution(
                    record.getStatus().getRoster(),
                    new Hindsight(task, result, estimate, viewer).results(PlanPart.class, none));
            Verdict.Valid verdict = task.getAssignments().stream().anyMatch(Resident::isNeededFor)
                    ? solution.asReviewed()
                    : solution.validate(
                            task.getAssignments().stream()
                                    .map(role -> files(role).role())
                                    .toList(),
                            task.getWorld() == World.OPEN);
            return solution.result(verdict, viewer, effort);
        } catch (Stop stop) {
            return new Result.Stopped(stop.kind(), stop.reason(), effort);
        }
    }

    /** Why the agents' parts make no valid plan; empty if they do. */
    public static Optional<String> objection(Submission task, TaskRecord record) {
        try {
            return of(task, record) instanceof Result.Stopped stopped
                    ? Optional.of(stopped.reason())
                    : Optional.empty();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return Optional.of(Stop.of(e).reason());
        }
    }

    /** Not for a resident agent's role. */
    static AgentFiles files(Assignment role) {
        String name = role.getRoster().get(role.getAgent());
        SourceFile domain = source(role.getDomain());
        SourceFile problem = source(role.getProblem());
        return new AgentFiles(name, domain, problem, RoleReader.read(name, domain, problem, Limits.NONE));
    }

    private static SourceFile source(RoleFile file) {
        return new SourceFile(file.getName(), file.getText());
    }
}

package dev.baton.manager.solve;

import dev.baton.broker.Traffic;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.JointPlan;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.Stop;
import dev.baton.schema.Estimate;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What came of a task that a manager has kept. A plan is validated anew, against the files that were handed in. */
public final class StoredResult {
    private StoredResult() {}

    /** Returns {@link Result.Solved} or {@link Result.Stopped}, for a task that has ended. */
    public static Result of(Submission task, TaskRecord record) {
        return of(task, record, Optional.empty(), OptionNames.COMMAND_LINE);
    }

    /** What the agents of a task with resident ones have noticed in its files, each ready to print. */
    public static List<String> warnings(TaskRecord record) {
        return Reports.warnings(record.getReports(), record.getStatus().getRoster());
    }

    /** The same as one agent knows it, which must be in the roster and not resident. */
    public static Result of(Submission task, TaskRecord record, Optional<String> viewer, OptionNames names) {
        TaskResult result = TaskRecords.result(record);
        Effort effort = new Effort(
                result.rounds(), result.counts().map(Traffic::total), Duration.ofMillis(record.getElapsedMillis()));
        OptionalInt estimate =
                record.getEstimates().stream().mapToInt(Estimate::getEstimate).min();
        TimeLimit none = new TimeLimit(System.nanoTime(), Optional.empty(), names);
        try {
            JointPlan joint = new JointPlan(
                    record.getStatus().getRoster(),
                    new FailureExplainer(task, result, estimate, viewer).results(PlanPart.class, none));
            return joint.result(joint.validate(task), viewer, effort);
        } catch (Stop stop) {
            return new Result.Stopped(stop.kind(), stop.reason(), effort);
        }
    }
}

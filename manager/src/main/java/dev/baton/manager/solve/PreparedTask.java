package dev.baton.manager.solve;

import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.check.TaskChecks;
import dev.baton.schema.Purpose;
import dev.baton.schema.Submission;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A task that is read and checked, and ready for a manager. For those who do not wait for the result. */
public record PreparedTask(LoadedTask task, List<String> roster, List<String> warnings, Submission submission) {
    /** Throws the language's {@code InputException} if the task is faulty. */
    public static PreparedTask of(Request request) {
        LoadedTask task = request.task().get();
        List<String> warnings = new ArrayList<>(task.warnings());
        if (request.residents().isEmpty()) {
            warnings.addAll(TaskChecks.run(task.world(), task.openWorld()));
        }
        Assignments assignments = new Assignments(task, request);
        Submission submission = assignments.to(assignments.roster(), Purpose.SOLVE);
        submission.put(
                "timeoutMillis",
                assignments.options().timeout().map(Duration::toMillis).orElse(null));
        return new PreparedTask(task, assignments.roster(), warnings, submission);
    }
}

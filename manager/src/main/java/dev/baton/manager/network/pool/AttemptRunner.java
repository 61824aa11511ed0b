package dev.baton.manager.network.pool;

import dev.baton.agent.transport.Failures;
import dev.baton.manager.network.Ending;
import dev.baton.manager.network.ImprovementCutoff;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.dispatch.Dispatcher;
import dev.baton.manager.plan.JointPlan;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Assignment;
import dev.baton.schema.Purpose;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import jakarta.jms.JMSException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs each attempt on a thread of its own, over one connection to the broker. */
final class AttemptRunner implements Scheduler.Runner {
    private static final Logger LOG = LoggerFactory.getLogger(AttemptRunner.class);

    private final Scheduler scheduler;
    private final TaskStore store;
    private final Dispatcher dispatcher;
    private final QueueCleaner cleaner;
    private final Manager.Settings settings;

    AttemptRunner(
            Scheduler scheduler,
            TaskStore store,
            Dispatcher dispatcher,
            QueueCleaner cleaner,
            Manager.Settings settings) {
        this.scheduler = scheduler;
        this.store = store;
        this.dispatcher = dispatcher;
        this.cleaner = cleaner;
        this.settings = settings;
    }

    @Override
    public void start(Scheduler.Attempt attempt) {
        Thread thread = new Thread(() -> runAndReport(attempt), "baton-task-" + attempt.task().id);
        thread.setDaemon(true);
        thread.start();
    }

    private void runAndReport(Scheduler.Attempt attempt) {
        TaskResult result = run(attempt);
        scheduler.finished(attempt, result);
        if (result.ending().reports().isEmpty()) {
            cleaner.add(attempt.status(), attempt.number());
        }
    }

    private TaskResult run(Scheduler.Attempt attempt) {
        try {
            // First of all, so that a restarted manager neither uses this attempt's number nor leaves its queues.
            store.save(TaskRecords.open(attempt.status()));
            Submission task = store.submission(attempt.task().id);
            List<Assignment> roles = task.getAssignments().stream()
                    .map(role -> numbered(role, attempt))
                    .map(role -> attempt.task()
                            .timeLeft(System.currentTimeMillis())
                            .map(left -> ImprovementCutoff.leftIn(role, left))
                            .orElse(role))
                    .toList();
            Optional<TraceFile> trace = Optional.of(new TraceFile(
                            store.trace(task.getTask(), attempt.number()), task.getTraceFiles(), settings.traceBytes()))
                    .filter(file -> settings.traceBytes() > 0);
            TaskResult result = dispatcher.run(
                    roles,
                    attempt.hosts(),
                    trace,
                    attempt.task()::interruption,
                    progress -> scheduler.progress(attempt, progress));
            trace.flatMap(TraceFile::trouble)
                    .ifPresent(why -> LOG.warn("The trace of task {} is cut short: {}", task.getTask(), why));
            return settings.validates() ? validated(result, task, attempt.status()) : result;
        } catch (UncheckedIOException e) {
            return TaskResult.of(new Ending.BrokerFailed("the manager " + e.getMessage()));
        } catch (JMSException | RuntimeException | OutOfMemoryError e) {
            LOG.debug("An attempt at task {} broke down", attempt.task().id, e);
            return TaskResult.of(new Ending.BrokerFailed(Failures.describe(e)));
        }
    }

    /** The agents' word alone does not make a task solved. */
    private static TaskResult validated(TaskResult result, Submission task, TaskStatus status) {
        TaskRecord claim =
                TaskRecords.ended(TaskRecords.open(status), result, task.getNarrowed(), status.getAccepted());
        if (claim.getStatus().getStage() != Stage.SOLVED
                || task.getAssignments().get(0).getPurpose() != Purpose.SOLVE) {
            return result;
        }
        return JointPlan.objection(task, claim.getReports())
                .map(reason -> new TaskResult(
                        new Ending.Rejected(claim.getReports(), reason), result.rounds(), result.counts()))
                .orElse(result);
    }

    private static Assignment numbered(Assignment role, Scheduler.Attempt attempt) {
        return new Assignment(
                attempt.task().id,
                attempt.number(),
                role.getRoster(),
                role.getAgent(),
                role.getDomain(),
                role.getProblem(),
                attempt.openWorld(),
                role.getPurpose(),
                role.getStrategy(),
                role.getSeed(),
                role.getLimits(),
                role.getWithView(),
                role.getSavings(),
                role.getImprovement(),
                role.getUtility(),
                role.getVotingRule());
    }
}

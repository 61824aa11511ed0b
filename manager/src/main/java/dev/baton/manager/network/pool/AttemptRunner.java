package dev.baton.manager.network.pool;

import dev.baton.agent.hosting.Background;
import dev.baton.agent.transport.AvroRecords;
import dev.baton.agent.transport.Failures;
import dev.baton.manager.network.HeapBudget;
import dev.baton.manager.network.ImprovementCutoff;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.dispatch.Dispatcher;
import dev.baton.manager.network.store.DamagedTaskException;
import dev.baton.manager.network.store.StoreException;
import dev.baton.manager.network.store.TaskStore;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.JointPlan;
import dev.baton.manager.plan.Stop;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Assignment;
import dev.baton.schema.Purpose;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskStatus;
import jakarta.jms.JMSException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs each attempt on a thread of its own, over one connection to the broker. */
final class AttemptRunner implements Scheduler.Runner {
    private static final Logger LOG = LoggerFactory.getLogger(AttemptRunner.class);
    /** A plan that has been found waits for memory however long that takes. */
    private static final Duration VALIDATION_PATIENCE = Duration.ofMillis(Long.MAX_VALUE);

    private final Scheduler scheduler;
    private final TaskStore store;
    private final StoreWriter writer;
    private final Dispatcher dispatcher;
    private final QueueCleaner cleaner;
    private final HeapBudget heap;
    private final Manager.Settings settings;

    AttemptRunner(
            Scheduler scheduler,
            TaskStore store,
            StoreWriter writer,
            Dispatcher dispatcher,
            QueueCleaner cleaner,
            HeapBudget heap,
            Manager.Settings settings) {
        this.scheduler = scheduler;
        this.store = store;
        this.writer = writer;
        this.dispatcher = dispatcher;
        this.cleaner = cleaner;
        this.heap = heap;
        this.settings = settings;
    }

    @Override
    public void start(Scheduler.Attempt attempt) {
        Background.run("baton-task-" + attempt.task().id, () -> runAndReport(attempt));
    }

    @Override
    public boolean hearsAgents() {
        return dispatcher.hearsAgents();
    }

    private void runAndReport(Scheduler.Attempt attempt) {
        if (!writer.begin(attempt)) {
            return;
        }
        TaskResult result = run(attempt);
        scheduler.finished(attempt, result);
        writer.flush();
        if (result.ending().reports().isEmpty()) {
            cleaner.add(attempt.status(), attempt.number());
        }
    }

    private TaskResult run(Scheduler.Attempt attempt) {
        try {
            Submission task = store.submission(attempt.task().id);
            List<Assignment> roles = task.getAssignments().stream()
                    .map(role -> forAttempt(role, attempt))
                    .toList();
            Optional<TraceFile> trace = Optional.of(new TraceFile(
                            store.trace(task.getTask(), attempt.number()),
                            task.getTraceFiles(),
                            settings.traceBytes(),
                            TraceFile.SPARE_BYTES))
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
        } catch (DamagedTaskException e) {
            return TaskResult.of(new Ending(Ending.Kind.DAMAGED, "", e.damage(), List.of()));
        } catch (StoreException e) {
            return TaskResult.of(Ending.brokerFailed(Objects.toString(e.getMessage())));
        } catch (JMSException | RuntimeException | Error e) {
            LOG.debug("An attempt at task {} broke down", attempt.task().id, e);
            return TaskResult.of(Ending.brokerFailed(Failures.describe(e)));
        }
    }

    /** The agents' word alone does not make a task solved. */
    private TaskResult validated(TaskResult result, Submission task, TaskStatus status) {
        Ending claim = result.ending();
        if (claim.kind() != Ending.Kind.SOLVED || task.getAssignments().get(0).getPurpose() != Purpose.SOLVE) {
            return result;
        }
        try {
            Verdict.Valid verdict = heap.within(
                    HeapBudget.forParsing(task),
                    VALIDATION_PATIENCE,
                    () -> JointPlan.of(status.getRoster(), claim.reports()).validate(task));
            return result.withVerdict(verdict);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return new TaskResult(claim.unproven(Stop.of(e).reason()), result.rounds(), result.counts());
        }
    }

    private static Assignment forAttempt(Assignment role, Scheduler.Attempt attempt) {
        Assignment numbered = AvroRecords.with(
                role, Map.of("task", attempt.task().id, "attempt", attempt.number(), "openWorld", attempt.openWorld()));
        return ImprovementCutoff.leftIn(numbered, attempt.task().timeLeft(System.currentTimeMillis()));
    }
}

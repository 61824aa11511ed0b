package dev.baton.manager.network.pool;

import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.dispatch.HostListener;
import dev.baton.manager.plan.Ending;
import dev.baton.schema.Heartbeat;
import dev.baton.schema.Overview;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import dev.baton.schema.World;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides when each task runs, on whom, and whether it runs again. Agents are deterministic, so a new attempt finds the
 * plan that the lost one would have. Any thread may call it, and none waits for the disk while it holds the lock.
 */
final class Scheduler implements HostListener {
    static final Duration BEAT = Duration.ofMillis(250);
    /** How many attempts may break down before the task does. */
    static final int MOST_FAILURES = 3;

    private static final Logger LOG = LoggerFactory.getLogger(Scheduler.class);

    /** Runs attempts, for as long as one connection to the broker lasts. */
    interface Runner {
        /** Returns at once, and later hands the result to {@link Scheduler#finished}, from another thread. */
        void start(Attempt attempt);
    }

    /** @param hosts in roster order */
    record Attempt(OpenTask task, TaskStatus status, int number, List<String> hosts, boolean openWorld) {}

    private final TaskPersistence persistence;
    private final TaskRegistry registry;
    private final long spareBeats;
    private final Pool pool = new Pool(this::lost);
    /** Taken before the lock, so that a task that is handed in twice at once is one task. */
    private final Object intake = new Object();

    private @Nullable Runner runner;

    /**
     * @param history how many ended tasks are kept
     * @param spareWait how long a task that has lost an agent waits for one to join
     */
    Scheduler(TaskPersistence persistence, int history, Duration spareWait) throws IOException {
        this.persistence = persistence;
        registry = new TaskRegistry(persistence, history);
        spareBeats = spareWait.dividedBy(BEAT);
    }

    synchronized void connected(Runner connection) {
        runner = connection;
    }

    synchronized void disconnected() {
        runner = null;
        pool.clear();
        registry.openTasks().forEach(task -> task.interrupt(Ending.brokerFailed("the connection was lost")));
    }

    @Override
    public synchronized void heard(String host, Heartbeat heartbeat) {
        pool.heard(host, heartbeat);
        schedule();
    }

    @Override
    public synchronized void left(String host) {
        pool.left(host);
        schedule();
    }

    /** Returns the task's record, once the task is safe on disk. */
    TaskRecord submit(Submission submission) {
        synchronized (intake) {
            return record(submission.getTask()).orElseGet(() -> {
                OpenTask task = persistence.accept(submission);
                return enqueue(task).orElseGet(() -> persistence.result(task.id));
            });
        }
    }

    Optional<TaskRecord> record(String task) {
        return openRecord(task)
                .or(() -> status(task).filter(TaskRecords::hasEnded).map(ended -> persistence.result(task)));
    }

    synchronized Optional<TaskStatus> status(String task) {
        return registry.status(task);
    }

    void cancel(String id) {
        change(() -> registry.open(id).ifPresent(task -> stop(task, Ending.CANCELLED)));
    }

    synchronized Overview overview() {
        return new Overview(pool.statuses(), registry.statuses());
    }

    synchronized boolean isOpen(String task) {
        return registry.open(task).isPresent();
    }

    /** To be called once in every {@link #BEAT}. */
    void beat() {
        change(this::passTime);
    }

    synchronized void progress(Attempt attempt, TaskProgress progress) {
        attempt.task().progress(progress);
    }

    void finished(Attempt attempt, TaskResult result) {
        change(() -> settle(attempt.task(), result));
    }

    /** Makes a change that may end tasks. Their results are on disk when this returns. */
    private void change(Runnable change) {
        synchronized (this) {
            change.run();
            schedule();
        }
        persistence.flush();
    }

    /** Empty if the task has ended at once. */
    private synchronized Optional<TaskRecord> enqueue(OpenTask task) {
        registry.add(task);
        schedule();
        return openRecord(task.id);
    }

    private synchronized Optional<TaskRecord> openRecord(String task) {
        return registry.open(task).map(OpenTask::record);
    }

    private void passTime() {
        pool.beat();
        long now = System.currentTimeMillis();
        for (OpenTask task : registry.openTasks()) {
            if (task.isOverdue(now)) {
                stop(task, Ending.TIMED_OUT);
            } else if (runner != null) {
                task.beatWithoutSpare(spareBeats).ifPresent(failure -> stop(task, failure));
            }
        }
    }

    private void settle(OpenTask task, TaskResult result) {
        Ending ending = result.ending();
        Ending.Kind interruption = task.interruption().map(Ending::kind).orElse(null);
        pool.release(task.id);
        if (!ending.isBreakdown()) {
            registry.end(task, result);
        } else if (interruption == Ending.Kind.CANCELLED) {
            registry.end(task, TaskResult.of(Ending.CANCELLED));
        } else if (interruption == Ending.Kind.BROKER_FAILED || task.fail(ending) < MOST_FAILURES) {
            // The manager's own loss of the broker says nothing about the task, and is not held against it.
            LOG.warn("Task {} will run again, as {}", task.id, ending.describeBreakdown());
            task.requeue();
        } else {
            registry.end(task, result);
        }
    }

    private void lost(Pool.Loss loss) {
        registry.open(loss.task()).ifPresent(task -> task.interrupt(loss.failure()));
    }

    private void stop(OpenTask task, Ending cause) {
        if (task.isRunning()) {
            task.interrupt(cause);
        } else {
            registry.end(task, TaskResult.of(cause));
        }
    }

    private void schedule() {
        Runner connection = runner;
        if (connection == null) {
            return;
        }
        RoleAllocation allocation = new RoleAllocation(pool.members());
        for (OpenTask task : registry.openTasks()) {
            if (!task.isRunning()) {
                RoleAllocation.Decision decision = allocation.allocate(task.roles);
                if (decision instanceof RoleAllocation.Start start) {
                    start(task, start.agents(), connection);
                } else {
                    task.waitFor((RoleAllocation.Wait) decision);
                }
            }
        }
    }

    private void start(OpenTask task, List<Pool.Member> agents, Runner connection) {
        List<World> worlds = Stream.concat(
                        Stream.of(task.world), agents.stream().flatMap(agent -> agent.resident().stream()))
                .toList();
        if (worlds.contains(World.OPEN) && worlds.contains(World.CLOSED)) {
            stop(
                    task,
                    Ending.refused(
                            "",
                            "error: some of this task's agents use the paper's dialect, and others MA-PDDL; write the whole task in one dialect"));
            return;
        }
        for (int role = 0; role < agents.size(); role++) {
            pool.seat(agents.get(role).host(), task.id, task.roles.get(role).name());
        }
        int number = task.start(agents);
        TaskStatus status = task.status();
        LOG.info("Task {} runs {}", task.id, status.getDetail());
        List<String> hosts = agents.stream().map(Pool.Member::host).toList();
        connection.start(new Attempt(task, status, number, hosts, worlds.contains(World.OPEN)));
    }
}

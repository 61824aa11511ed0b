package dev.baton.manager.network.pool;

import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.dispatch.HostListener;
import dev.baton.manager.plan.Ending;
import dev.baton.schema.Heartbeat;
import dev.baton.schema.Overview;
import dev.baton.schema.TaskStatus;
import dev.baton.schema.World;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides when each task runs, on whom, and whether it runs again. Agents are deterministic, so a new attempt finds the
 * plan that the lost one would have. Any thread may call it. It never touches the disk: the {@link
 * StoreWriter} stores what it decides.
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

        /** False while the broker is silent. The silence of agents is then not held against them or their tasks. */
        default boolean hearsAgents() {
            return true;
        }
    }

    /** @param hosts in roster order */
    record Attempt(OpenTask task, TaskStatus status, int number, List<String> hosts, boolean openWorld) {}

    private final TaskRegistry registry;
    private final long spareBeats;
    private final Pool pool = new Pool(this::lost);

    private @Nullable Runner runner;
    private Optional<String> paused = Optional.empty();

    /**
     * @param history how many ended tasks are kept
     * @param spareWait how long a task that has lost an agent waits for one to join
     */
    Scheduler(int history, Duration spareWait) {
        registry = new TaskRegistry(history);
        spareBeats = spareWait.dividedBy(BEAT);
    }

    synchronized void connected(Runner connection) {
        runner = connection;
    }

    /** Word of a connection's end may come late, and then must not end the next one. */
    synchronized void disconnected(Runner connection) {
        if (runner != null && !runner.equals(connection)) {
            return;
        }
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

    synchronized <T> T read(Function<TaskRegistry, T> question) {
        return question.apply(registry);
    }

    /** Changes the tasks, and starts those that then can. */
    synchronized void change(Consumer<TaskRegistry> change) {
        change.accept(registry);
        schedule();
    }

    /** While there is a reason, no attempt starts, and the tasks that wait give that reason. */
    synchronized void pause(Optional<String> reason) {
        if (!reason.equals(paused)) {
            paused = reason;
            schedule();
        }
    }

    synchronized Optional<TaskStatus> status(String task) {
        return registry.status(task);
    }

    synchronized Overview overview() {
        return new Overview(pool.statuses(), registry.statuses());
    }

    synchronized boolean isOpen(String task) {
        return registry.open(task).isPresent();
    }

    /** To be called once in every {@link #BEAT}. */
    synchronized void beat() {
        passTime();
        schedule();
    }

    synchronized void progress(Attempt attempt, TaskProgress progress) {
        attempt.task().progress(progress);
    }

    synchronized void finished(Attempt attempt, TaskResult result) {
        settle(attempt.task(), result);
        schedule();
    }

    /** The attempt has not begun, and does not count. */
    synchronized void postponed(Attempt attempt) {
        OpenTask task = attempt.task();
        pool.release(task.id);
        task.storedCancellation().ifPresentOrElse(stored -> task.end(TaskResult.of(Ending.CANCELLED)), task::postpone);
    }

    private void passTime() {
        boolean deaf = runner != null && !runner.hearsAgents();
        if (!deaf) {
            pool.beat();
        }
        long now = System.currentTimeMillis();
        for (OpenTask task : registry.openTasks()) {
            if (task.isOverdue(now)) {
                stop(task, Ending.TIMED_OUT);
            } else if (runner != null && !deaf) {
                task.beatWithoutSpare(spareBeats).ifPresent(failure -> stop(task, failure));
            }
        }
    }

    private void settle(OpenTask task, TaskResult result) {
        Ending ending = result.ending();
        Ending.Kind interruption = task.interruption().map(Ending::kind).orElse(null);
        pool.release(task.id);
        if (ending.kind() == Ending.Kind.DAMAGED) {
            registry.close(TaskRecords.damaged(task.status(), ending.reason()));
        } else if (!ending.isBreakdown() || interruption == Ending.Kind.CANCELLED) {
            task.end(result);
        } else if (interruption == Ending.Kind.BROKER_FAILED || task.fail(ending) < MOST_FAILURES) {
            // The manager's own loss of the broker says nothing about the task, and is not held against it.
            LOG.warn("Task {} will run again, as {}", task.id, ending.describeBreakdown());
            task.requeue();
        } else {
            task.end(result);
        }
    }

    private void lost(Pool.Loss loss) {
        registry.open(loss.task()).ifPresent(task -> task.interrupt(loss.failure()));
    }

    private void stop(OpenTask task, Ending cause) {
        if (task.isRunning()) {
            task.interrupt(cause);
        } else if (!task.hasResult()) {
            task.end(TaskResult.of(cause));
        }
    }

    private void schedule() {
        Runner connection = runner;
        if (paused.isPresent()) {
            registry.openTasks().stream().filter(OpenTask::canStart).forEach(task -> task.waitForStore(paused.get()));
            return;
        } else if (connection == null) {
            return;
        }
        RoleAllocation allocation = new RoleAllocation(pool.members());
        for (OpenTask task : registry.openTasks()) {
            if (task.canStart()) {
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
        try {
            connection.start(new Attempt(task, status, number, hosts, worlds.contains(World.OPEN)));
        } catch (OutOfMemoryError noThread) {
            settle(task, TaskResult.of(Ending.brokerFailed("the manager cannot start a thread")));
        }
    }
}

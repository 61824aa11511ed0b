package dev.baton.manager.network.client;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.manager.network.Deadline;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.TaskNetwork;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Runs a task by handing it to a manager and asking after it. Closing it cancels a task that has not ended. */
public final class RemoteNetwork implements TaskNetwork {
    /** How long the network may be away, as for a restart, once it has accepted the task. */
    private static final Duration OUTAGE = Duration.ofSeconds(60);

    private static final Duration LAST_WORD = Duration.ofSeconds(2);
    private static final long FIRST_POLL_MILLIS = 25;
    private static final long SLOWEST_POLL_MILLIS = 250;

    private final ManagerClient manager;
    private final Consumer<String> notices;
    /** For each task that may still run, whether the manager is known to have accepted it. */
    private final Map<String, Boolean> unfinished = new ConcurrentHashMap<>();

    private Optional<TraceFile> trace = Optional.empty();

    /** @param notices is told a task's id, what the task waits for, and if it could not be cancelled */
    public RemoteNetwork(BrokerAccess access, Consumer<String> notices) {
        manager = new ManagerClient(access);
        this.notices = notices;
    }

    @Override
    public void recordTo(TraceFile file) {
        trace = Optional.of(file);
    }

    @Override
    public TaskResult run(Submission task, Optional<Duration> timeout, Consumer<TaskProgress> listener) {
        String id = TaskRecords.newId();
        Optional<TraceDownload> download = trace.map(file -> new TraceDownload(manager, file));
        try {
            TaskResult result = run(id, task, timeout, download, listener);
            download.ifPresent(copy -> copy.finish(id));
            return result;
        } finally {
            download.ifPresent(TraceDownload::close);
        }
    }

    private TaskResult run(
            String id,
            Submission task,
            Optional<Duration> timeout,
            Optional<TraceDownload> download,
            Consumer<TaskProgress> listener) {
        Deadline deadline = Deadline.after(timeout.orElse(ChronoUnit.FOREVER.getDuration()));
        Submission submission = new Submission(
                id,
                task.getTitle(),
                task.getAssignments(),
                task.getWorld(),
                task.getNarrowed(),
                timeout.map(Duration::toMillis).orElse(null),
                trace.filter(TraceFile::withRoleFiles).isPresent());
        unfinished.put(id, false);
        String advice = "";
        try {
            TaskRecord accepted = manager.submit(submission, deadline.cap(ManagerClient.PATIENCE));
            unfinished.replace(id, true);
            notices.accept("Task " + id + " is accepted.");
            advice = ". The task is kept: `baton tasks " + id + "` shows it once the network is back";
            TaskResult result = follow(accepted, deadline, download, listener);
            unfinished.remove(id);
            return result;
        } catch (NetworkException e) {
            unfinished.remove(id);
            throw new NetworkException(e.getMessage() + advice);
        } catch (InterruptedException | CancellationException e) {
            Thread.currentThread().interrupt();
            return TaskResult.of(Ending.CANCELLED);
        }
    }

    @Override
    public synchronized void close() {
        boolean interrupted = Thread.interrupted();
        unfinished.forEach(this::cancel);
        unfinished.clear();
        manager.close();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void cancel(String task, boolean accepted) {
        try {
            manager.cancel(task, LAST_WORD);
        } catch (NetworkException | InputException e) {
            LoggerFactory.getLogger(RemoteNetwork.class).debug("Task {} was not cancelled", task, e);
            if (accepted && e instanceof NetworkException) {
                notices.accept(
                        "Task " + task + " may run on, until `baton cancel " + task + "`: " + e.getMessage() + ".");
            }
        }
    }

    /** The manager ends the task at the time limit too, so leaving at that moment leaves nothing running. */
    private TaskResult follow(
            TaskRecord accepted, Deadline deadline, Optional<TraceDownload> download, Consumer<TaskProgress> listener)
            throws InterruptedException {
        TaskRecord record = accepted;
        String told = "";
        for (long pause = FIRST_POLL_MILLIS;
                !TaskRecords.hasEnded(record.getStatus());
                pause = Math.min(2 * pause, SLOWEST_POLL_MILLIS)) {
            TaskStatus status = record.getStatus();
            if (deadline.hasPassed()) {
                return timedOut(status, deadline);
            }
            String news = news(status);
            if (!news.isEmpty() && !news.equals(told)) {
                notices.accept(news);
            }
            told = news;
            if (status.getStage() == Stage.RUNNING) {
                Integer estimate = status.getBestEstimate();
                listener.accept(new TaskProgress(
                        status.getRound(),
                        estimate == null ? OptionalInt.empty() : OptionalInt.of(estimate),
                        status.getMessages(),
                        TaskRecords.timeSpent(status, 0)));
            }
            try {
                if (status.getStage() == Stage.RUNNING) {
                    download.ifPresent(copy -> copy.catchUp(status, deadline.cap(OUTAGE)));
                }
                Thread.sleep(pause);
                record = manager.record(status.getTask(), deadline.cap(OUTAGE));
            } catch (NetworkException e) {
                if (!deadline.hasPassed()) {
                    throw e;
                }
                return timedOut(status, deadline);
            }
        }
        return TaskRecords.result(record);
    }

    private static TaskResult timedOut(TaskStatus last, Deadline deadline) {
        return new TaskResult(Ending.TIMED_OUT, last.getRound(), Optional.empty())
                .after(TaskRecords.timeSpent(last, TimeUnit.NANOSECONDS.toMillis(deadline.lengthNanos())));
    }

    private static String news(TaskStatus status) {
        if (status.getStage() == Stage.WAITING) {
            return status.getDetail().isEmpty() ? "" : "Waiting: " + status.getDetail() + ".";
        }
        return status.getAttempts() > 1 ? "Attempt " + status.getAttempts() + " runs " + status.getDetail() + "." : "";
    }
}

package dev.baton.manager.pool;

import dev.baton.manager.network.Records;
import dev.baton.manager.network.TaskResult;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every task that the manager knows, kept in step with the {@link TaskStore}. Not thread-safe. */
final class Ledger {
    private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);

    private final TaskStore store;
    private final int history;
    /** The queue, oldest first, with the running tasks in their places. */
    private final Map<String, OpenTask> open = new LinkedHashMap<>();

    private final Map<String, TaskStatus> ended = new LinkedHashMap<>();
    /** Results that the disk would not take. After a restart their tasks run again. */
    private final Map<String, TaskRecord> unsaved = new HashMap<>();

    private long lastAccepted;

    /** Reads the store. A task that was running goes back to its place in the queue. */
    Ledger(TaskStore store, int history) throws IOException {
        this.store = store;
        this.history = history;
        List<TaskStatus> found = new ArrayList<>();
        store.scan(record -> found.add(record.getStatus()));
        found.sort(Comparator.comparingLong(TaskStatus::getAccepted));
        found.forEach(this::recover);
    }

    boolean knows(String task) {
        return open.containsKey(task) || ended.containsKey(task);
    }

    /** The task is on disk when this returns. */
    void accept(Submission submission) {
        lastAccepted = Math.max(lastAccepted + 1, System.currentTimeMillis());
        OpenTask task = new OpenTask(submission, lastAccepted, 0);
        store.save(submission);
        store.save(Records.open(task.status()));
        open.put(task.id, task);
        LOG.info("Task {} accepted: {}", task.id, submission.getTitle());
    }

    void end(OpenTask task, TaskResult result) {
        TaskRecord record = Records.ended(task.record(), result, task.narrowed, System.currentTimeMillis());
        try {
            store.save(record);
        } catch (UncheckedIOException e) {
            LOG.error("The result of task {} is only in memory: {}", task.id, e.getMessage());
            unsaved.put(task.id, record);
        }
        open.remove(task.id);
        ended.put(task.id, record.getStatus());
        LOG.info(
                "Task {} ended: {} {}",
                task.id,
                record.getStatus().getStage(),
                record.getStatus().getDetail());
        while (ended.size() > history) {
            String oldest = ended.keySet().iterator().next();
            ended.remove(oldest);
            unsaved.remove(oldest);
            store.delete(oldest);
        }
    }

    Optional<OpenTask> open(String task) {
        return Optional.ofNullable(open.get(task));
    }

    List<OpenTask> openTasks() {
        return List.copyOf(open.values());
    }

    /** The record of a task that it {@link #knows}. */
    TaskRecord record(String task) {
        return open(task)
                .map(OpenTask::record)
                .or(() -> Optional.ofNullable(unsaved.get(task)))
                .orElseGet(() -> store.record(task));
    }

    List<TaskStatus> statuses() {
        return Stream.concat(ended.values().stream(), open.values().stream().map(OpenTask::status))
                .sorted(Comparator.comparingLong(TaskStatus::getAccepted))
                .toList();
    }

    private void recover(TaskStatus status) {
        String id = status.getTask();
        lastAccepted = status.getAccepted();
        if (Records.hasEnded(status)) {
            ended.put(id, status);
            return;
        }
        try {
            open.put(id, new OpenTask(store.submission(id), status.getAccepted(), status.getAttempts()));
            LOG.info("Task {} is back in the queue", id);
        } catch (UncheckedIOException e) {
            LOG.error("Passing over a task: {}", e.getMessage());
        }
    }
}

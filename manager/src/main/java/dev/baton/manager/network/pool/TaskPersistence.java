package dev.baton.manager.network.pool;

import dev.baton.manager.network.TaskRecords;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The {@link Scheduler}'s way to the {@link TaskStore}. {@link #keep} and {@link #drop} only note what is to be done,
 * and {@link #flush} does it, so a slow disk holds up no heartbeat. Any thread may call it.
 */
final class TaskPersistence {
    private static final Logger LOG = LoggerFactory.getLogger(TaskPersistence.class);

    private final TaskStore store;
    private final Queue<Runnable> chores = new ConcurrentLinkedQueue<>();
    /** Results that the disk does not have yet, or would not take. After a crash their tasks run again. */
    private final Map<String, TaskRecord> unsaved = new ConcurrentHashMap<>();

    private long lastAccepted;

    TaskPersistence(TaskStore store) {
        this.store = store;
    }

    /** The tasks that an earlier manager left, oldest first. */
    synchronized List<TaskStatus> recover() throws IOException {
        store.tidy();
        List<TaskStatus> found = new ArrayList<>();
        store.scan(record -> found.add(record.getStatus()));
        found.sort(Comparator.comparingLong(TaskStatus::getAccepted));
        lastAccepted = found.isEmpty() ? 0 : found.get(found.size() - 1).getAccepted();
        return found;
    }

    /** One of those that had not ended. Empty if its files cannot be read. */
    Optional<OpenTask> reopen(TaskStatus task) {
        try {
            return Optional.of(new OpenTask(store.submission(task.getTask()), task.getAccepted(), task.getAttempts()));
        } catch (UncheckedIOException e) {
            LOG.error("Passing over a task: {}", e.getMessage());
            return Optional.empty();
        }
    }

    /** The task is on disk when this returns, and none of it is if this throws. */
    synchronized OpenTask accept(Submission submission) {
        flush();
        lastAccepted = Math.max(lastAccepted + 1, System.currentTimeMillis());
        OpenTask task = new OpenTask(submission, lastAccepted, 0);
        try {
            store.save(submission);
            store.save(TaskRecords.open(task.status()));
        } catch (UncheckedIOException e) {
            store.delete(task.id);
            throw e;
        }
        return task;
    }

    void keep(TaskRecord result) {
        String task = result.getStatus().getTask();
        unsaved.put(task, result);
        chores.add(() -> {
            try {
                store.save(result);
                unsaved.remove(task);
            } catch (UncheckedIOException e) {
                LOG.error("The result of task {} is only in memory: {}", task, e.getMessage());
            }
        });
    }

    void drop(String task) {
        chores.add(() -> {
            unsaved.remove(task);
            store.delete(task);
        });
    }

    /** The record that was given to {@link #keep}. */
    TaskRecord result(String task) {
        return Optional.ofNullable(unsaved.get(task)).orElseGet(() -> store.record(task));
    }

    synchronized void flush() {
        for (Runnable chore = chores.poll(); chore != null; chore = chores.poll()) {
            chore.run();
        }
    }
}

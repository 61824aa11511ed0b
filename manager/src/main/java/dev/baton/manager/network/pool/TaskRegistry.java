package dev.baton.manager.network.pool;

import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.TaskResult;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every task that the manager knows. Once made, it leaves the disk to its {@link TaskPersistence}. Not thread-safe. */
final class TaskRegistry {
    private static final Logger LOG = LoggerFactory.getLogger(TaskRegistry.class);

    private final TaskPersistence persistence;
    private final int history;
    /** The queue, oldest first, with the running tasks in their places. */
    private final Map<String, OpenTask> open = new LinkedHashMap<>();

    private final Map<String, TaskStatus> ended = new LinkedHashMap<>();

    /** Reads the store. A task that was running goes back to its place in the queue. */
    TaskRegistry(TaskPersistence persistence, int history) throws IOException {
        this.persistence = persistence;
        this.history = history;
        for (TaskStatus task : persistence.recover()) {
            if (TaskRecords.hasEnded(task)) {
                ended.put(task.getTask(), task);
            } else {
                persistence.reopen(task).ifPresent(this::add);
            }
        }
    }

    void add(OpenTask task) {
        open.put(task.id, task);
        LOG.info("Task {} is in the queue: {}", task.id, task.status().getTitle());
    }

    void end(OpenTask task, TaskResult result) {
        TaskRecord record = TaskRecords.ended(task.record(), result, task.narrowed, System.currentTimeMillis());
        persistence.keep(record);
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
            persistence.drop(oldest);
        }
    }

    Optional<OpenTask> open(String task) {
        return Optional.ofNullable(open.get(task));
    }

    List<OpenTask> openTasks() {
        return List.copyOf(open.values());
    }

    Optional<TaskStatus> status(String task) {
        return open(task).map(OpenTask::status).or(() -> Optional.ofNullable(ended.get(task)));
    }

    List<TaskStatus> statuses() {
        return Stream.concat(ended.values().stream(), open.values().stream().map(OpenTask::status))
                .sorted(Comparator.comparingLong(TaskStatus::getAccepted))
                .toList();
    }
}

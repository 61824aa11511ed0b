package dev.baton.manager.network.pool;

import dev.baton.manager.network.TaskRecords;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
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

/**
 * Every task that the manager knows. A task is added, and counts as ended, only once the disk says the same. The {@link
 * Scheduler}'s lock guards it.
 */
final class TaskRegistry {
    private static final Logger LOG = LoggerFactory.getLogger(TaskRegistry.class);

    private final int history;
    /** The queue, oldest first, with the running tasks in their places. */
    private final Map<String, OpenTask> open = new LinkedHashMap<>();

    private final Map<String, TaskStatus> ended = new LinkedHashMap<>();
    /** They stay until a user removes them, since a backup or a later Baton may yet read them. */
    private final Map<String, TaskStatus> damaged = new HashMap<>();

    TaskRegistry(int history) {
        this.history = history;
    }

    void add(OpenTask task) {
        open.put(task.id, task);
        LOG.info("Task {} is in the queue: {}", task.id, task.status().getTitle());
    }

    /** Takes a task that has ended, or is damaged, in place of all that was known of it. */
    void close(TaskStatus task) {
        String id = task.getTask();
        open.remove(id);
        if (task.getStage() == Stage.DAMAGED) {
            LOG.error("The {}", TaskRecords.describeDamage(id, task.getDetail()));
            ended.remove(id);
            damaged.put(id, task);
        } else {
            ended.put(id, task);
        }
    }

    /** The disk has this record. */
    void stored(OpenTask task, TaskRecord record) {
        TaskStatus status = record.getStatus();
        task.stored();
        if (task.hasResult() && TaskRecords.hasEnded(status) && open.containsKey(task.id)) {
            LOG.info("Task {} ended: {} {}", task.id, status.getStage(), status.getDetail());
            close(status);
        }
    }

    /** The disk has refused the task's record. If it has the cancellation, only the last counts are lost. */
    void notStored(OpenTask task, String reason) {
        task.storedCancellation().ifPresentOrElse(record -> stored(task, record), () -> task.waitForStore(reason));
    }

    /** The open tasks that the disk is behind with. */
    List<OpenTask> unstored() {
        return open.values().stream().filter(OpenTask::isUnstored).toList();
    }

    /** Lists a task as damaged, unless it is so already or gone. One that runs has read its files, and goes on. */
    void foundDamaged(String id, String damage) {
        if (!damaged.containsKey(id) && open(id).filter(OpenTask::isRunning).isEmpty()) {
            status(id).ifPresent(last -> close(TaskRecords.damaged(last, damage)));
        }
    }

    void removeDamaged(String id) {
        damaged.remove(id);
    }

    /** Forgets the oldest ended tasks beyond the history, and returns their ids. */
    List<String> expire() {
        List<String> expired = new ArrayList<>();
        while (ended.size() > history) {
            String oldest = ended.keySet().iterator().next();
            ended.remove(oldest);
            expired.add(oldest);
        }
        return expired;
    }

    Optional<OpenTask> open(String task) {
        return Optional.ofNullable(open.get(task));
    }

    List<OpenTask> openTasks() {
        return List.copyOf(open.values());
    }

    Optional<TaskStatus> status(String task) {
        return open(task)
                .map(OpenTask::status)
                .or(() -> Optional.ofNullable(ended.getOrDefault(task, damaged.get(task))));
    }

    List<TaskStatus> statuses() {
        return Stream.of(
                        ended.values().stream(),
                        damaged.values().stream(),
                        open.values().stream().map(OpenTask::status))
                .flatMap(statuses -> statuses)
                .sorted(Comparator.comparingLong(TaskStatus::getAccepted))
                .toList();
    }
}

package dev.baton.manager.network.pool;

import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.store.DamagedTaskException;
import dev.baton.manager.network.store.TaskStore;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import java.util.Optional;

/** Reads what the manager does not hold in memory. A task whose files turn out to be damaged is listed so from then on. */
record StoreReader(TaskStore store, Scheduler scheduler) {
    /** That of a damaged task has nothing but its status. */
    Optional<TaskRecord> record(String task) {
        try {
            return scheduler
                    .read(tasks -> tasks.open(task).map(OpenTask::record))
                    .or(() -> scheduler.status(task).map(this::result));
        } catch (DamagedTaskException e) {
            scheduler.change(tasks -> tasks.foundDamaged(task, e.damage()));
            return scheduler.status(task).map(TaskRecords::open);
        }
    }

    /** Of a task that has a {@link #record}. Throws {@link DamagedTaskException} for one that is damaged. */
    Submission submission(String task) {
        Optional<TaskStatus> damaged = scheduler.status(task).filter(status -> status.getStage() == Stage.DAMAGED);
        if (damaged.isPresent()) {
            throw new DamagedTaskException(task, damaged.get().getDetail());
        }
        try {
            return store.submission(task);
        } catch (DamagedTaskException e) {
            scheduler.change(tasks -> tasks.foundDamaged(task, e.damage()));
            throw e;
        }
    }

    private TaskRecord result(TaskStatus known) {
        if (!TaskRecords.hasEnded(known) || known.getStage() == Stage.DAMAGED) {
            return TaskRecords.open(known);
        }
        TaskRecord record = store.record(known.getTask());
        if (record.getStatus().getStage() != known.getStage()) {
            throw new DamagedTaskException(known.getTask(), "its record has been replaced by an earlier copy");
        }
        return record;
    }
}

package dev.baton.manager.network.pool;

import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.store.DamagedTaskException;
import dev.baton.manager.network.store.StoreException;
import dev.baton.manager.network.store.TaskStore;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What an earlier manager has left in the store. Nothing in one task's files keeps the others from being read.
 *
 * @param open the queue, oldest first; a task that was running is back in its place
 * @param closed the tasks that have ended or are damaged, oldest first
 * @param outdated the sound tasks that have an earlier format
 */
record StoreRecovery(List<OpenTask> open, List<TaskStatus> closed, List<String> outdated) {
    static StoreRecovery of(TaskStore store) throws IOException {
        StoreRecovery found = new StoreRecovery(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (String task : store.recover()) {
            try {
                found.add(store.check(task), store);
            } catch (DamagedTaskException e) {
                found.closed.add(store.describe(task, e.damage()));
            } catch (StoreException e) {
                found.closed.add(store.describe(task, "its files cannot be read: " + e.reason()));
            }
        }
        found.open.sort(Comparator.comparingLong(task -> task.accepted));
        found.closed.sort(Comparator.comparingLong(TaskStatus::getAccepted));
        return found;
    }

    private void add(TaskStatus task, TaskStore store) {
        String id = task.getTask();
        boolean needsUpgrade = store.needsUpgrade(id);
        if (TaskRecords.hasEnded(task)) {
            closed.add(task);
        } else {
            open.add(new OpenTask(store.submission(id), task.getAccepted(), task.getAttempts()));
        }
        if (needsUpgrade) {
            outdated.add(id);
        }
    }
}

package dev.baton.manager.network.pool;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.store.DamagedTaskException;
import dev.baton.manager.network.store.StoreException;
import dev.baton.manager.network.store.TaskStore;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes every change to the {@link TaskStore}, and tells the {@link Scheduler} of each only once it is durable. What a
 * user asks for is written or refused. What the scheduler has decided is written by {@link #flush}, however often that
 * takes.
 *
 * <p>Any thread may call it. Its lock is taken before the scheduler's, so a slow disk holds up only those who write.
 */
final class StoreWriter implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StoreWriter.class);
    private static final int UPGRADES_AT_A_TIME = 25;
    /** A task's title and roster stay in memory, and are in every list of tasks. */
    private static final int MOST_LISTED_CHARACTERS = 16_000;

    private final TaskStore store;
    private final Scheduler scheduler;
    private final int mostOpen;
    private final Set<String> toRemove = new LinkedHashSet<>();
    private final Set<String> toUpgrade = new LinkedHashSet<>();
    private long lastAccepted;
    private boolean logged;
    private volatile @Nullable StoreException trouble;

    /** Hands the stored tasks to the scheduler. At most {@code mostOpen} may wait or run at a time. */
    StoreWriter(TaskStore store, Scheduler scheduler, int mostOpen) throws IOException {
        this.store = store;
        this.scheduler = scheduler;
        this.mostOpen = mostOpen;
        StoreRecovery found = StoreRecovery.of(store);
        scheduler.change(tasks -> {
            found.closed().forEach(tasks::close);
            found.open().forEach(tasks::add);
        });
        found.open().forEach(task -> lastAccepted = Math.max(lastAccepted, task.accepted));
        toUpgrade.addAll(found.outdated());
    }

    /** Why the disk lacks something, or would take nothing. */
    Optional<String> trouble() {
        return Optional.ofNullable(trouble).map(StoreException::getMessage);
    }

    /** Takes a task, unless its id is known. It is on disk when this returns, and is not taken if this throws. */
    synchronized void submit(Submission submission) {
        String id = submission.getTask();
        if (scheduler.status(id).isPresent()) {
            return;
        } else if (listedCharacters(submission) > MOST_LISTED_CHARACTERS) {
            throw new InputException("error: the task's title and its agents' names are over " + MOST_LISTED_CHARACTERS
                    + " characters long");
        } else if (scheduler.read(TaskRegistry::openTasks).size() >= mostOpen) {
            throw new NetworkException("the queue is full, with " + mostOpen + " tasks; try again later");
        }
        lastAccepted = Math.max(lastAccepted + 1, System.currentTimeMillis());
        OpenTask task = new OpenTask(submission, lastAccepted, 0);
        try {
            requireSpace();
            if (toRemove.contains(id)) {
                store.remove(id);
            }
            toRemove.add(id);
            store.add(submission, task.record());
            toRemove.remove(id);
            scheduler.change(tasks -> tasks.add(task));
        } catch (StoreException e) {
            trouble = e;
            throw new NetworkException("the task is not accepted, as " + e.getMessage());
        } finally {
            flush();
        }
    }

    /** Does nothing to a task that has ended. If this returns, the task ends as cancelled whatever else happens. */
    synchronized void cancel(String id) {
        flush();
        OpenTask task = scheduler.read(tasks -> tasks.open(id)).orElse(null);
        if (task == null || scheduler.read(tasks -> task.storedCancellation().isPresent())) {
            return;
        }
        TaskRecord record = scheduler.read(tasks -> task.asCancelled());
        try {
            store.save(record);
        } catch (StoreException e) {
            // The write may have got as far as to count.
            scheduler.change(tasks -> task.mustBeStored());
            trouble = e;
            flush();
            throw new NetworkException("the task is not cancelled, as " + e.getMessage());
        }
        scheduler.change(tasks -> {
            task.cancel(record);
            tasks.stored(task, record);
        });
        flush();
    }

    /** Removes a task if it is damaged, and returns whether it was. */
    synchronized boolean removeDamaged(String id) {
        if (scheduler
                .status(id)
                .filter(task -> task.getStage() == Stage.DAMAGED)
                .isEmpty()) {
            return false;
        }
        try {
            store.remove(id);
        } catch (StoreException e) {
            throw new NetworkException("the task is not removed, as " + e.getMessage());
        }
        toUpgrade.remove(id);
        scheduler.change(tasks -> tasks.removeDamaged(id));
        return true;
    }

    /**
     * Stores an attempt's number, so that a restarted manager neither uses it again nor leaves its queues behind. If
     * this returns false, the attempt must not run and the task waits again.
     */
    synchronized boolean begin(Scheduler.Attempt attempt) {
        try {
            store.save(scheduler.read(tasks -> attempt.task().toStore()));
            return true;
        } catch (StoreException e) {
            scheduler.postponed(attempt);
            trouble = e;
            flush();
            return false;
        }
    }

    /** Writes all that the disk lacks, and finds out whether it takes more. */
    synchronized void flush() {
        List.copyOf(toRemove).forEach(this::remove);
        StoreException full = attempt(this::requireSpace);
        StoreException failure = full;
        for (OpenTask task : scheduler.read(TaskRegistry::unstored)) {
            StoreException refusal = full == null ? attempt(() -> save(task)) : full;
            if (refusal != null) {
                failure = refusal;
                scheduler.change(tasks -> tasks.notStored(task, needs(refusal)));
            }
        }
        for (String expired : scheduler.read(TaskRegistry::expire)) {
            toUpgrade.remove(expired);
            toRemove.add(expired);
            remove(expired);
        }
        scheduler.pause(Optional.ofNullable(full).map(StoreWriter::needs));
        report(failure);
    }

    /** Gives a few tasks of an earlier release their checksums. One that the disk refuses gets another turn later. */
    synchronized void upgradeSome() {
        for (String id : toUpgrade.stream()
                .limit(trouble == null ? UPGRADES_AT_A_TIME : 0)
                .toList()) {
            toUpgrade.remove(id);
            try {
                store.upgrade(id);
            } catch (DamagedTaskException e) {
                scheduler.change(tasks -> tasks.foundDamaged(id, e.damage()));
            } catch (StoreException e) {
                toUpgrade.add(id);
                return;
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (store) {
            flush();
        }
    }

    private void requireSpace() {
        if (trouble != null || store.looksFull()) {
            store.probe();
        }
    }

    private void save(OpenTask task) {
        TaskRecord record = scheduler.read(tasks -> task.toStore());
        store.save(record);
        scheduler.change(tasks -> tasks.stored(task, record));
    }

    private void remove(String id) {
        if (attempt(() -> store.remove(id)) == null) {
            toRemove.remove(id);
        }
    }

    private void report(@Nullable StoreException failure) {
        if (failure != null && !logged) {
            LOG.error("Tasks wait, as {}", failure.getMessage());
        } else if (failure == null && logged) {
            LOG.info("The task store can be written again");
        }
        logged = failure != null;
        trouble = failure;
    }

    private static @Nullable StoreException attempt(Runnable write) {
        try {
            write.run();
            return null;
        } catch (StoreException e) {
            return e;
        }
    }

    private static long listedCharacters(Submission submission) {
        return submission.getTitle().length()
                + submission.getAssignments().get(0).getRoster().stream()
                        .mapToLong(String::length)
                        .sum();
    }

    private static String needs(StoreException failure) {
        return "needs the manager's task store, which cannot be written: " + failure.reason();
    }
}

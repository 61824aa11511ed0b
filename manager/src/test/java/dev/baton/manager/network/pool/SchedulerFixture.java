package dev.baton.manager.network.pool;

import static dev.baton.manager.network.Samples.idle;

import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.store.FaultyDisk;
import dev.baton.manager.network.store.TaskStore;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A scheduler with its store and no threads. Time passes in beats, and attempts end when the test says so. */
abstract class SchedulerFixture {
    static final int SPARE_BEATS = 8;
    static final int HISTORY = 3;
    static final int MOST_OPEN = 5;

    @TempDir
    Path folder;

    final FaultyDisk disk = new FaultyDisk();
    final List<Scheduler.Attempt> started = new ArrayList<>();
    TaskStore store;
    Scheduler scheduler;
    StoreWriter writer;
    StoreReader reader;

    @BeforeEach
    void start() throws IOException {
        store = new TaskStore(folder, disk);
        scheduler = new Scheduler(HISTORY, Scheduler.BEAT.multipliedBy(SPARE_BEATS));
        writer = new StoreWriter(store, scheduler, MOST_OPEN);
        reader = new StoreReader(store, scheduler);
        scheduler.connected(started::add);
    }

    @AfterEach
    void crash() throws IOException {
        store.close();
    }

    void restart() throws IOException {
        crash();
        started.clear();
        start();
    }

    void hear(String... hosts) {
        List.of(hosts).forEach(host -> scheduler.heard(host, idle(host)));
    }

    void beat(int beats, String... alive) {
        for (int beat = 0; beat < beats; beat++) {
            hear(alive);
            scheduler.beat();
            writer.flush();
        }
    }

    void finish(Scheduler.Attempt attempt, TaskResult result) {
        scheduler.finished(attempt, result);
        writer.flush();
    }

    void endAsInterrupted() {
        finish(last(), TaskResult.of(last().task().interruption().orElseThrow()));
    }

    Scheduler.Attempt last() {
        return started.get(started.size() - 1);
    }

    TaskStatus status(String task) {
        return reader.record(task).orElseThrow().getStatus();
    }
}

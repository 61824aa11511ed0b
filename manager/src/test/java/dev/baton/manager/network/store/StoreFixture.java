package dev.baton.manager.network.store;

import dev.baton.manager.network.Samples;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An empty store, and records to put into it. */
abstract class StoreFixture {
    static final Path RELEASED = Path.of("src/test/resources/released/0.1/store/tasks");
    static final String RELEASED_SOLVED = "1532fc6098ca";

    @TempDir
    Path folder;

    final FaultyDisk disk = new FaultyDisk();
    TaskStore store;

    @BeforeEach
    void open() throws IOException {
        store = new TaskStore(folder, disk);
        disk.steps.clear();
    }

    @AfterEach
    void close() throws IOException {
        store.close();
    }

    void add(String task) {
        store.add(Samples.task(task, "a"), record(task, Stage.WAITING));
    }

    static TaskRecord record(String task, Stage stage) {
        TaskRecord open =
                TaskRecords.open(new TaskStatus(task, "title", 1L, List.of("a"), stage, "", "", 0, 0, null, 0L, null));
        return switch (stage) {
            case SOLVED -> TaskRecords.ended(open, Samples.solved(), false, 2);
            case CANCELLED -> TaskRecords.ended(open, TaskResult.of(Ending.CANCELLED), false, 2);
            default -> open;
        };
    }

    /** Puts in the release's files whose names start so. */
    void copyReleased(String prefix) throws IOException {
        try (Stream<Path> files = Files.list(RELEASED)) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().startsWith(prefix)) {
                    Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
                }
            }
        }
    }
}

package dev.baton.manager.network.pool;

import static dev.baton.manager.network.pool.Samples.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.transport.AvroCodec;
import dev.baton.manager.network.TaskRecords;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TracePiece;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.specific.SpecificDatumWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskStoreTest {
    @TempDir
    Path folder;

    @Test
    void aTraceIsHandedOutInPiecesAndGoesWithItsTask() throws IOException {
        try (TaskStore store = new TaskStore(folder)) {
            Files.write(store.trace("a", 0), new byte[(1 << 20) + 5]);
            Files.write(store.trace("ab", 0), new byte[1]);

            assertThat(store.piece("a", 0, 0).getMore()).isTrue();
            assertThat(store.piece("a", 0, 1 << 20)).isEqualTo(new TracePiece(ByteBuffer.allocate(5), false));
            assertThat(store.piece("a", 0, -1).getContent().remaining()).isZero();
            assertThat(store.piece("a", 1, 0).getContent().remaining()).isZero();

            store.delete("a");
            assertThat(store.trace("a", 0)).doesNotExist();
            assertThat(store.trace("ab", 0)).exists();
        }
    }

    @Test
    void aDamagedOrNewerFileIsLeftAsItIsAndHidesNoOtherTask() throws IOException {
        TaskRecord record = TaskRecords.open(new OpenTask(task("good", "a"), 1, 0).status());
        Files.writeString(folder.resolve("damaged.record"), "not Avro");
        try (DataFileWriter<TaskRecord> newer =
                new DataFileWriter<>(new SpecificDatumWriter<TaskRecord>(record.getSchema(), AvroCodec.model()))) {
            newer.setMeta(TaskStore.VERSION_KEY, TaskStore.VERSION + 1)
                    .create(record.getSchema(), folder.resolve("newer.record").toFile());
            newer.append(record);
        }
        List<TaskRecord> found = new ArrayList<>();

        try (TaskStore store = new TaskStore(folder)) {
            store.save(record);
            store.scan(found::add);
            assertThatThrownBy(() -> store.record("newer"))
                    .hasMessageContaining("it has format 2, and this Baton reads format 1");
        }

        assertThat(found).containsExactly(record);
        assertThat(folder.resolve("damaged.record")).hasContent("not Avro");
    }

    @Test
    void oneManagerHoldsAFolderAtATime() throws IOException {
        TaskStore first = new TaskStore(folder);
        try (first) {
            assertThatThrownBy(() -> new TaskStore(folder)).hasMessage("another manager is using it");
        }
        new TaskStore(folder).close();
    }

    @Test
    void anIdIsNeverAPath() throws IOException {
        try (TaskStore store = new TaskStore(folder.resolve("tasks"))) {
            assertThatThrownBy(() -> store.save(task("../outside", "a"))).isInstanceOf(IllegalArgumentException.class);
        }
    }
}

package dev.baton.manager.network.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.manager.network.Samples;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TracePiece;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class TaskStoreTest extends StoreFixture {
    private interface Step {
        void run() throws IOException;
    }

    @Test
    void whatIsWrittenToTheRealDiskReadsBack() throws IOException {
        Submission large = Samples.task("t", "a");
        large.put("title", "x".repeat(200_001));
        try (TaskStore real = new TaskStore(folder.resolve("new/tasks"), new Disk())) {
            real.probe();
            real.add(large, record("t", Stage.WAITING));
            real.save(record("t", Stage.SOLVED));

            assertThat(real.submission("t")).isEqualTo(large);
            assertThat(real.record("t")).isEqualTo(record("t", Stage.SOLVED));
            assertThat(folder.resolve("new/tasks").toFile().list())
                    .containsOnly("lock", "t.submission", "t.record", "t.ended");
        }
    }

    @Test
    void eachNameIsDurableBeforeAnythingReliesOnIt() {
        add("t");
        store.save(record("t", Stage.SOLVED));

        assertThat(String.join(", ", disk.steps))
                .isEqualTo("write t.void, sync, write t.record.new, rename t.record, sync, rename t.submission, sync, "
                        + "write t.record.new, rename t.record, sync, write t.ended");
    }

    @Test
    void aCrashWhileATaskIsAddedOrRemovedLeavesAllOfItOrNothing() throws IOException {
        Set<Boolean> kept = new HashSet<>();
        Step allOrNothing = () -> {
            boolean exists = store.recover().contains("t");
            kept.add(exists);
            if (exists) {
                store.check("t");
                store.remove("t");
            }
            assertThat(folder.toFile().list()).containsOnly("lock");
        };

        crashAtEachStep(() -> {}, () -> add("t"), allOrNothing);
        crashAtEachStep(
                () -> {
                    add("t");
                    store.save(record("t", Stage.SOLVED));
                    Files.write(store.trace("t", 0), new byte[1]);
                },
                () -> store.remove("t"),
                allOrNothing);

        assertThat(kept).containsOnly(true, false);
    }

    @Test
    void aCrashWhileARecordIsSavedLeavesTheOldOneOrTheNew() throws IOException {
        Set<Stage> stages = new HashSet<>();

        crashAtEachStep(() -> add("t"), () -> store.save(record("t", Stage.SOLVED)), () -> {
            store.recover();
            stages.add(store.check("t").getStage());
            store.remove("t");
        });

        assertThat(stages).containsOnly(Stage.WAITING, Stage.SOLVED);
    }

    @Test
    void anUpgradeKeepsAReleasedTaskWholeWhereverItIsCutOff() throws IOException {
        copyReleased("");
        Set<String> tasks = store.recover();
        assertThat(tasks).hasSize(5);
        for (String task : tasks) {
            Submission submission = store.submission(task);
            TaskRecord record = store.record(task);

            crashAtEachStep(() -> copyReleased(task), () -> store.upgrade(task), () -> {
                assertThat(store.recover()).isEqualTo(tasks);
                assertThat(store.check(task)).isEqualTo(record.getStatus());
                if (store.needsUpgrade(task)) {
                    store.upgrade(task);
                }
                assertThat(store.submission(task)).isEqualTo(submission);
                assertThat(store.record(task)).isEqualTo(record);
                assertThat(Files.readAllBytes(folder.resolve(task + ".record")))
                        .asString()
                        .startsWith("baton-store 2 ");
                assertThat(store.needsUpgrade(task)).isFalse();
            });
        }
    }

    @Test
    void aTraceIsHandedOutInPiecesAndGoesWithItsTask() throws IOException {
        Files.write(store.trace("a", 0), new byte[(1 << 20) + 5]);
        Files.write(store.trace("ab", 0), new byte[1]);

        assertThat(store.piece("a", 0, 0).getMore()).isTrue();
        assertThat(store.piece("a", 0, 1 << 20)).isEqualTo(new TracePiece(ByteBuffer.allocate(5), false));
        assertThat(store.piece("a", 0, -1).getContent().remaining()).isZero();
        assertThat(store.piece("a", 1, 0).getContent().remaining()).isZero();

        store.remove("a");
        assertThat(store.trace("a", 0)).doesNotExist();
        assertThat(store.trace("ab", 0)).exists();
    }

    @Test
    void oneManagerHoldsAFolderAtATimeAndWritesNothingAfterwards() throws IOException {
        assertThatThrownBy(() -> new TaskStore(folder, disk)).hasMessage(TaskStore.IN_USE);

        store.close();

        new TaskStore(folder, disk).close();
        assertThatThrownBy(() -> add("late")).isInstanceOf(StoreException.class);
        assertThat(folder.toFile().list()).containsOnly("lock");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void norDoesItWriteOnceItsLockFileIsRemovedAndAnotherMayHoldTheFolder() throws IOException {
        Files.delete(folder.resolve("lock"));
        assertThatThrownBy(() -> add("t")).hasMessageContaining("`lock` was removed");

        try (TaskStore standby = new TaskStore(folder, disk)) {
            standby.add(Samples.task("t", "a"), record("t", Stage.CANCELLED));

            assertThatThrownBy(() -> store.save(record("t", Stage.SOLVED))).isInstanceOf(StoreException.class);
            assertThat(standby.check("t").getStage()).isEqualTo(Stage.CANCELLED);
        }
    }

    @Test
    void anIdIsNeverAPath() {
        assertThatThrownBy(() -> add("../outside")).isInstanceOf(IllegalArgumentException.class);
    }

    /** The last round lets the change run to its end. */
    private void crashAtEachStep(Step prepare, Step change, Step check) throws IOException {
        boolean whole = false;
        for (int steps = 0; !whole; steps++) {
            prepare.run();
            disk.stopAfter(steps);
            try {
                change.run();
                whole = disk.steps.size() <= steps;
            } catch (StoreException crash) {
                assertThat(crash).hasMessage("the manager cannot write to its task store: " + FaultyDisk.FULL);
            }
            disk.mend();
            check.run();
        }
    }
}

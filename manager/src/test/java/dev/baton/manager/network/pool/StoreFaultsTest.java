package dev.baton.manager.network.pool;

import static dev.baton.manager.network.Samples.solved;
import static dev.baton.manager.network.Samples.task;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.store.DamagedTaskException;
import dev.baton.manager.network.store.FaultyDisk;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.apache.avro.file.DataFileConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the manager makes of a disk that is full, slow or has damaged a task. */
class StoreFaultsTest extends SchedulerFixture {
    private static final String NEEDS_STORE =
            "needs the manager's task store, which cannot be written: " + FaultyDisk.FULL;

    @Test
    void onAFullDiskTasksWaitAndSpendNoAttempts() {
        writer.submit(task("t", "a"));
        disk.fill();
        hear("p");

        assertThat(writer.begin(last())).isFalse();
        beat(20, "p");

        assertThat(started).hasSize(1);
        assertThat(status("t"))
                .extracting(TaskStatus::getStage, TaskStatus::getAttempts, TaskStatus::getDetail)
                .containsExactly(Stage.WAITING, 0, NEEDS_STORE);
        assertThat(writer.trouble()).contains("the manager cannot write to its task store: " + FaultyDisk.FULL);

        disk.mend();
        beat(1, "p");

        assertThat(writer.trouble()).isEmpty();
        assertThat(started).extracting(Scheduler.Attempt::number).containsExactly(0, 0);
    }

    @Test
    void anIdleManagerNoticesAFullDisk() {
        disk.fill();
        beat(1);

        assertThat(writer.trouble()).isPresent();
        assertThat(folder.toFile().list()).containsOnly("lock");
    }

    @Test
    void aResultIsToldOnlyOnceTheDiskHasItAndItsTaskDoesNotRunAgain() throws IOException {
        runOn("p", "t");
        disk.fill();
        finish(last(), solved());
        beat(5, "p");

        assertThat(status("t"))
                .extracting(TaskStatus::getStage, TaskStatus::getDetail)
                .containsExactly(Stage.WAITING, NEEDS_STORE);

        disk.mend();
        beat(1, "p");
        assertThat(started).hasSize(1);
        restart();

        assertThat(status("t").getStage()).isEqualTo(Stage.SOLVED);
    }

    @Test
    void aFullDiskRefusesSubmissionsAndCancellationsAndKeepsNeither() throws IOException {
        runOn("p", "running");
        writer.submit(task("queued", "a"));
        disk.fill();

        for (String task : List.of("running", "queued")) {
            assertThatThrownBy(() -> writer.cancel(task))
                    .isInstanceOf(NetworkException.class)
                    .hasMessageContainingAll("not cancelled", FaultyDisk.FULL);
        }
        assertThatThrownBy(() -> writer.submit(task("new", "a")))
                .hasMessageContainingAll("not accepted", FaultyDisk.FULL);

        assertThat(last().task().interruption()).isEmpty();
        assertThat(stages()).containsExactly(Stage.RUNNING, Stage.WAITING);
        restart();
        assertThat(stages()).containsExactly(Stage.WAITING, Stage.WAITING);
    }

    @Test
    void whatWasRefusedAtTheLastStepIsTakenBack() throws IOException {
        writer.submit(task("kept", "a"));
        disk.fail(step -> step.equals("sync") && Files.exists(folder.resolve("new.submission")));
        assertThatThrownBy(() -> writer.submit(task("new", "a"))).isInstanceOf(NetworkException.class);
        disk.fail(step -> step.equals("sync"));
        assertThatThrownBy(() -> writer.cancel("kept")).isInstanceOf(NetworkException.class);

        disk.mend();
        beat(1);
        restart();

        assertThat(stages()).containsExactly(Stage.WAITING);
        assertThat(folder.toFile().list()).containsOnly("lock", "kept.submission", "kept.record");
    }

    @Test
    void aRunningTaskStaysCancelledThoughTheManagerDiesAtOnce() throws IOException {
        hear("p");
        writer.submit(task("t", "a"));
        writer.cancel("t");
        writer.begin(last());

        restart();

        assertThat(stages()).containsExactly(Stage.CANCELLED);
    }

    @Test
    void andThoughItsAgentsFindAPlanAndTheDiskFills() {
        runOn("p", "t");
        writer.cancel("t");
        assertThat(stages()).containsExactly(Stage.RUNNING);
        disk.fill();

        finish(last(), solved());

        assertThat(status("t").getStage()).isEqualTo(Stage.CANCELLED);
    }

    @Test
    void aTaskWhoseRecordCannotBeWrittenHoldsUpNoOther() {
        List.of("stuck", "other").forEach(id -> writer.submit(task(id, "a")));
        disk.fail(step -> step.contains("stuck"));
        hear("p");
        assertThat(writer.begin(last())).isFalse();

        beat(1, "p");

        assertThat(stages()).containsExactly(Stage.WAITING, Stage.RUNNING);
        assertThat(writer.trouble()).isPresent();
    }

    @Test
    void aFullHeapAtAWriteIsOutlastedLikeAFullDisk() {
        runOn("p", "large");
        runOn("q", "other");
        disk.fail(step -> {
            if (step.contains("large")) {
                throw new OutOfMemoryError();
            }
            return false;
        });

        List.copyOf(started).forEach(attempt -> finish(attempt, solved()));

        assertThat(stages()).containsExactly(Stage.WAITING, Stage.SOLVED);
        assertThat(status("large").getDetail()).endsWith("the manager's heap is full");

        disk.mend();
        beat(1);

        assertThat(stages()).containsOnly(Stage.SOLVED);
    }

    @Test
    void aRecordThatTheHeapCannotHoldDoesNotStopTheStart() throws IOException {
        List.of("large", "other").forEach(id -> writer.submit(task(id, "a")));
        Path file = folder.resolve("large.record");
        Files.write(file, withBlockOfLargestSize(file));

        restart();

        assertThat(status("large").getDetail()).endsWith("the manager's heap is full");
        assertThat(status("other").getStage()).isEqualTo(Stage.WAITING);
    }

    @Test
    void namesThatWouldSwellEveryListOfTasksAreRefused() {
        assertThatThrownBy(() -> writer.submit(task("t", "a".repeat(16_000))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("over 16000 characters");

        assertThat(stages()).isEmpty();
    }

    @Test
    void aDamagedResultIsListedSoAndOutlastsTheHistoryUntilItIsRemoved() throws IOException {
        runOn("p", "bad");
        finish(last(), solved());
        cut("bad.record");
        restart();
        for (String id : List.of("t1", "t2", "t3", "t4")) {
            writer.submit(task(id, "a"));
            writer.cancel(id);
        }
        hear("p");

        assertThat(started).isEmpty();
        assertThat(status("bad"))
                .extracting(TaskStatus::getStage, TaskStatus::getTitle, TaskStatus::getDetail)
                .containsExactly(Stage.DAMAGED, "title", "bad.record does not match its checksum");
        assertThat(writer.removeDamaged("t4")).isFalse();
        assertThat(writer.removeDamaged("bad")).isTrue();
        assertThat(reader.record("bad")).isEmpty();
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("bad"));
    }

    @Test
    void damageIsAlsoFoundWhileTheManagerRuns() throws IOException {
        List.of("cut", "undone", "queued").forEach(id -> writer.submit(task(id, "a")));
        byte[] waiting = Files.readAllBytes(folder.resolve("undone.record"));
        List.of("cut", "undone").forEach(writer::cancel);
        cut("cut.record");
        Files.write(folder.resolve("undone.record"), waiting);
        cut("queued.submission");

        assertThat(List.of(status("cut"), status("undone"))).allMatch(task -> task.getStage() == Stage.DAMAGED);
        assertThatThrownBy(() -> reader.submission("queued")).isInstanceOf(DamagedTaskException.class);
        assertThat(stages()).containsOnly(Stage.DAMAGED);
    }

    @Test
    void aReleasedTaskIsReadOnAFullDiskAndUpgradedLater() throws IOException {
        for (String name : List.of("9d9338e3a1d9.record", "9d9338e3a1d9.submission")) {
            Files.copy(Path.of("src/test/resources/released/0.1/store/tasks", name), folder.resolve(name));
        }
        disk.fill();
        restart();
        writer.upgradeSome();
        assertThat(stages()).containsExactly(Stage.WAITING);

        disk.mend();
        writer.upgradeSome();

        assertThat(store.needsUpgrade("9d9338e3a1d9")).isFalse();
    }

    @Test
    void aReleasedRecordThatDoesNotParseIsDamageAndTheOtherTaskIsWhole() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/damaged-record"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }

        restart();
        writer.upgradeSome();
        restart();

        assertThat(status("e0cbc2943d2b").getStage()).isEqualTo(Stage.WAITING);
        assertThat(status("675822ad9919"))
                .extracting(TaskStatus::getStage, TaskStatus::getDetail)
                .containsExactly(Stage.DAMAGED, "675822ad9919.record cannot be parsed");
    }

    @Test
    void aFullQueueRefusesUntilATaskEnds() {
        for (int task = 0; task < MOST_OPEN; task++) {
            writer.submit(task("t" + task, "a"));
        }

        assertThatThrownBy(() -> writer.submit(task("more", "a"))).hasMessageContaining("the queue is full");
        writer.cancel("t0");
        writer.submit(task("more", "a"));
        assertThat(status("more").getStage()).isEqualTo(Stage.WAITING);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStalledDiskHoldsUpOnlyThoseWhoWriteAndNobodyIsToldEarly() throws InterruptedException {
        writer.submit(task("old", "a", "b"));
        CountDownLatch stalled = new CountDownLatch(1);
        CountDownLatch resume = new CountDownLatch(1);
        disk.fail(step -> {
            stalled.countDown();
            Uninterruptibles.awaitUninterruptibly(resume);
            return false;
        });
        List<Thread> writers =
                List.of(new Thread(() -> writer.cancel("old")), new Thread(() -> writer.submit(task("new", "a"))));
        writers.forEach(Thread::start);
        stalled.await();

        hear("p");
        scheduler.beat();
        assertThat(stages()).containsExactly(Stage.WAITING);

        resume.countDown();
        writers.forEach(Uninterruptibles::joinUninterruptibly);
        assertThat(stages()).containsExactly(Stage.CANCELLED, Stage.RUNNING);
    }

    private void runOn(String host, String id) {
        hear(host);
        writer.submit(task(id, "a"));
        assertThat(writer.begin(last())).isTrue();
    }

    private void cut(String file) throws IOException {
        Files.write(folder.resolve(file), new byte[0]);
    }

    /** A stored file with a true checksum, whose Avro block says that it has 2^31 - 1 bytes. No JVM has such an array. */
    private static byte[] withBlockOfLargestSize(Path file) throws IOException {
        String container = Files.readString(file, ISO_8859_1).split("\n", 2)[1];
        String marker = container.substring(container.length() - DataFileConstants.SYNC_SIZE);
        String large = container.substring(0, container.indexOf(marker)) + marker + "\2\376\377\377\377\17";
        Checksum checksum = new CRC32C();
        checksum.update((file.getFileName() + large).getBytes(ISO_8859_1));
        return String.format(Locale.ROOT, "baton-store 2 %010d %08x\n%s", large.length(), checksum.getValue(), large)
                .getBytes(ISO_8859_1);
    }

    private List<Stage> stages() {
        return scheduler.overview().getTasks().stream()
                .map(TaskStatus::getStage)
                .toList();
    }
}

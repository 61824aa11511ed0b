package dev.baton.manager.network.pool;

import static dev.baton.manager.network.pool.Samples.idle;
import static dev.baton.manager.network.pool.Samples.solved;
import static dev.baton.manager.network.pool.Samples.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.dispatch.HostListener;
import dev.baton.manager.plan.Ending;
import dev.baton.schema.Activity;
import dev.baton.schema.AgentStatus;
import dev.baton.schema.Heartbeat;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskStatus;
import dev.baton.schema.World;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The queue and its faults, with time as beats and with attempts that end when the test says so. */
class SchedulerTest {
    private static final int SPARE_BEATS = 8;

    @TempDir
    Path folder;

    private final List<Scheduler.Attempt> started = new ArrayList<>();
    private TaskStore store;
    private TaskPersistence persistence;
    private Scheduler scheduler;

    @BeforeEach
    void start() throws IOException {
        store = new TaskStore(folder);
        persistence = new TaskPersistence(store);
        scheduler = new Scheduler(persistence, 3, Scheduler.BEAT.multipliedBy(SPARE_BEATS));
        scheduler.connected(attempt -> {
            store.save(TaskRecords.open(attempt.status()));
            started.add(attempt);
        });
    }

    @AfterEach
    void stop() throws IOException {
        store.close();
    }

    @Test
    void aTaskWaitsUntilEnoughAgentsHaveJoined() {
        hear("p", "q");
        scheduler.submit(task("t", "a", "b", "c"));
        assertThat(status("t").getDetail()).isEqualTo("needs 3 agents, 2 are free");

        hear("r");

        assertThat(last().hosts()).containsExactly("p", "q", "r");
    }

    @Test
    void tasksRunSideBySideAndAgentsAreReused() {
        hear("p", "q");
        List.of("t1", "t2", "t3").forEach(id -> scheduler.submit(task(id, "a")));
        assertThat(started).hasSize(2);

        scheduler.finished(started.get(0), solved());
        hear("p");

        assertThat(last().task().id).isEqualTo("t3");
        assertThat(last().hosts()).containsExactly("p");
    }

    @Test
    void smallTasksCannotStarveAnOlderLargeOne() {
        hear("p", "q");
        scheduler.submit(task("first", "a"));
        scheduler.submit(task("large", "a", "b"));
        scheduler.submit(task("small", "a"));
        assertThat(status("small").getDetail()).isEqualTo("needs 1 agent, 0 are free (an older task holds 1)");

        scheduler.finished(last(), solved());
        hear("p");

        assertThat(last().task().id).isEqualTo("large");
    }

    @Test
    void aTaskThatTheNetworkCannotRunKeepsNobodyWaiting() {
        hear("p", "q");
        scheduler.submit(task("huge", "a", "b", "c"));
        scheduler.submit(task("absent", "a", "Bob"));
        scheduler.submit(task("fits", "a", "b"));

        assertThat(started).extracting(attempt -> attempt.task().id).containsExactly("fits");
        assertThat(status("absent").getDetail()).contains("needs the resident agent Bob, which is not connected");
    }

    @Test
    void aResidentAgentPlaysOnlyItsOwnRole() {
        scheduler.heard("login", new Heartbeat("BOB", 1L, World.OPEN, false));
        scheduler.submit(task("other", "bob"));
        assertThat(started).isEmpty();

        scheduler.submit(task("own", "Bob"));

        assertThat(last().hosts()).containsExactly("login");
    }

    @Test
    void agentsOfDifferentDialectsAreRefused() {
        scheduler.heard("login", new Heartbeat("Bob", 1L, World.CLOSED, false));

        scheduler.submit(task("t", "Bob"));

        assertThat(status("t").getStage()).isEqualTo(Stage.REFUSED);
    }

    @Test
    void aSilentAgentIsReplacedByASpare() {
        hear("p", "q", "spare");
        scheduler.submit(task("t", "a", "b"));

        beat(Pool.SILENT_BEATS + 1, "p", "spare");
        endAsInterrupted();
        hear("p");

        assertThat(last().number()).isEqualTo(1);
        assertThat(last().hosts()).containsExactly("p", "spare");
        assertThat(scheduler.overview().getAgents())
                .extracting(AgentStatus::getActivity)
                .containsExactly(Activity.BUSY, Activity.LOST, Activity.BUSY);
    }

    @Test
    void withoutASpareTheTaskWaitsAndThenFailsNamingTheAgent() {
        hear("p", "q");
        scheduler.submit(task("t", "a", "b"));
        scheduler.left("q");
        endAsInterrupted();

        beat(SPARE_BEATS, "p");
        assertThat(status("t").getDetail())
                .isEqualTo("needs 2 agents, 1 is free (agent b failed: pool agent q was stopped)");
        beat(1, "p");

        assertThat(TaskRecords.result(scheduler.record("t").orElseThrow()).ending())
                .isEqualTo(Ending.agentFailed("b", "pool agent q was stopped, and no agent came to take its place"));
    }

    @Test
    void anAgentThatReconnectsHasLostItsWork() {
        hear("p");
        scheduler.submit(task("t", "a"));

        scheduler.heard("p", new Heartbeat("p", 2L, null, false));

        assertThat(last().task().interruption()).map(Ending::kind).contains(Ending.Kind.AGENT_FAILED);
    }

    @Test
    void aTaskThatKeepsBreakingDownIsGivenUp() {
        scheduler.submit(task("t", "a"));
        for (int attempt = 0; attempt < Scheduler.MOST_FAILURES; attempt++) {
            hear("p");
            scheduler.finished(last(), TaskResult.of(Ending.agentFailed("a", "a bug")));
        }

        assertThat(started).hasSize(Scheduler.MOST_FAILURES);
        assertThat(status("t").getStage()).isEqualTo(Stage.AGENT_FAILED);
    }

    @Test
    void aCancellationOutweighsAFaultAtTheSameMoment() {
        hear("p", "spare");
        scheduler.submit(task("t", "a"));

        scheduler.cancel("t");
        scheduler.finished(last(), TaskResult.of(Ending.agentFailed("a", "gone")));

        assertThat(status("t").getStage()).isEqualTo(Stage.CANCELLED);
        assertThat(started).hasSize(1);
    }

    @Test
    void aRepeatedSubmissionIsOneTask() {
        hear("p", "q");

        scheduler.submit(task("t", "a"));
        scheduler.submit(task("t", "a"));

        assertThat(started).hasSize(1);
    }

    @Test
    void theTimeLimitAlsoEndsATaskThatWaits() {
        Submission task = task("t", "a");
        scheduler.submit(new Submission("t", "", task.getAssignments(), World.OPEN, false, Long.MIN_VALUE, false));

        beat(1);

        assertThat(status("t").getStage()).isEqualTo(Stage.TIMED_OUT);
    }

    @Test
    void aRestartKeepsResultsAndTheOrderOfTheQueue() throws IOException {
        hear("p", "q");
        List.of("done", "running", "z", "y").forEach(id -> scheduler.submit(task(id, "a")));
        scheduler.finished(started.get(0), solved());

        stop();
        started.clear();
        start();
        hear("p", "q", "r");

        assertThat(TaskRecords.result(scheduler.record("done").orElseThrow())).isEqualTo(solved());
        assertThat(started)
                .extracting(attempt -> attempt.task().id + attempt.number())
                .containsExactly("running1", "z0", "y0");
    }

    @Test
    void onlyTheLatestResultsAreKept() {
        for (String id : List.of("t1", "t2", "t3", "t4")) {
            scheduler.submit(task(id, "a"));
            scheduler.cancel(id);
        }

        assertThat(scheduler.overview().getTasks())
                .extracting(TaskStatus::getTask)
                .containsExactly("t2", "t3", "t4");
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("t1"));
    }

    @Test
    void aTaskThatTheAgentsGotOnlyPartOfIsNeverListedAsUnsolvable() {
        hear("p");
        scheduler.submit(new Submission("t", "", task("t", "a").getAssignments(), World.OPEN, true, null, false));

        scheduler.finished(
                last(),
                TaskResult.of(Ending.reported(List.of(new Report("t", 0, 0, Outcome.UNSOLVABLE, "", 1, null)))));

        assertThat(status("t").getStage()).isEqualTo(Stage.UNPROVEN);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStalledDiskHoldsUpOnlyThoseWhoWrite() {
        scheduler.submit(task("old", "a", "b"));
        Thread cancelling = new Thread(() -> scheduler.cancel("old"));
        Thread submitting = new Thread(() -> scheduler.submit(task("new", "a")));

        // Whoever writes holds the archive's lock.
        TaskPersistence disk = persistence;
        synchronized (disk) {
            cancelling.start();
            submitting.start();
            while (status("old").getStage() != Stage.CANCELLED) {
                Thread.onSpinWait();
            }
            hear("p");
            assertThat(store.record("old").getStatus().getStage()).isEqualTo(Stage.WAITING);
            assertThat(scheduler.record("new")).isEmpty();
        }
        List.of(cancelling, submitting).forEach(Uninterruptibles::joinUninterruptibly);

        assertThat(store.record("old").getStatus().getStage()).isEqualTo(Stage.CANCELLED);
        assertThat(last().task().id).isEqualTo("new");
    }

    @Test
    void aTaskThatWasNeverAcceptedLeavesNoFile() throws IOException {
        scheduler.submit(task("kept", "a"));
        Files.createDirectory(folder.resolve("refused.record.new"));
        assertThatThrownBy(() -> scheduler.submit(task("refused", "a"))).isInstanceOf(UncheckedIOException.class);
        assertThat(folder.resolve("refused.submission")).doesNotExist();

        store.save(task("crashed", "a"));
        Files.writeString(folder.resolve("half.submission.new"), "");
        stop();
        start();

        assertThat(folder.toFile().list()).containsOnly("lock", "kept.submission", "kept.record");
    }

    @Test
    void aLoginIsEitherThePoolsOrOneResidents() {
        HostListener door = new LoginCheck(scheduler);

        door.heard("agent-bob", idle("spy"));
        door.heard("agent-bob", new Heartbeat("Ann", 1L, World.OPEN, false));
        door.heard("pool-1", new Heartbeat("Ann", 1L, World.OPEN, false));
        door.heard("agent-cy", new Heartbeat("Cy", 1L, World.OPEN, false));
        door.heard("pool-2", idle("p"));

        assertThat(scheduler.overview().getAgents())
                .extracting(AgentStatus::getName)
                .containsExactly("Cy", "p");
    }

    private void hear(String... hosts) {
        List.of(hosts).forEach(host -> scheduler.heard(host, idle(host)));
    }

    private void beat(int beats, String... alive) {
        for (int beat = 0; beat < beats; beat++) {
            hear(alive);
            scheduler.beat();
        }
    }

    private void endAsInterrupted() {
        scheduler.finished(last(), TaskResult.of(last().task().interruption().orElseThrow()));
    }

    private Scheduler.Attempt last() {
        return started.get(started.size() - 1);
    }

    private TaskStatus status(String task) {
        return scheduler.record(task).orElseThrow().getStatus();
    }
}

package dev.baton.manager.network.pool;

import static dev.baton.manager.network.Samples.idle;
import static dev.baton.manager.network.Samples.solved;
import static dev.baton.manager.network.Samples.task;
import static org.assertj.core.api.Assertions.assertThat;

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
import dev.baton.schema.TimeSpent;
import dev.baton.schema.World;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The queue and its faults, with time as beats and with attempts that end when the test says so. */
class SchedulerTest extends SchedulerFixture {
    @Test
    void aTaskWaitsUntilEnoughAgentsHaveJoined() {
        hear("p", "q");
        writer.submit(task("t", "a", "b", "c"));
        assertThat(status("t").getDetail()).isEqualTo("needs 3 agents, 2 are free");

        hear("r");

        assertThat(last().hosts()).containsExactly("p", "q", "r");
    }

    @Test
    void tasksRunSideBySideAndAgentsAreReused() {
        hear("p", "q");
        List.of("t1", "t2", "t3").forEach(id -> writer.submit(task(id, "a")));
        assertThat(started).hasSize(2);

        finish(started.get(0), solved());
        hear("p");

        assertThat(last().task().id).isEqualTo("t3");
        assertThat(last().hosts()).containsExactly("p");
    }

    @Test
    void smallTasksCannotStarveAnOlderLargeOne() {
        hear("p", "q");
        writer.submit(task("first", "a"));
        writer.submit(task("large", "a", "b"));
        writer.submit(task("small", "a"));
        assertThat(status("small").getDetail()).isEqualTo("needs 1 agent, 0 are free (an older task holds 1)");

        finish(last(), solved());
        hear("p");

        assertThat(last().task().id).isEqualTo("large");
    }

    @Test
    void aTaskThatTheNetworkCannotRunKeepsNobodyWaiting() {
        hear("p", "q");
        writer.submit(task("huge", "a", "b", "c"));
        writer.submit(task("absent", "a", "Bob"));
        writer.submit(task("fits", "a", "b"));

        assertThat(started).extracting(attempt -> attempt.task().id).containsExactly("fits");
        assertThat(status("absent").getDetail()).contains("needs the resident agent Bob, which is not connected");
    }

    @Test
    void aResidentAgentPlaysOnlyItsOwnRole() {
        scheduler.heard("login", new Heartbeat("BOB", 1L, World.OPEN, false));
        writer.submit(task("other", "bob"));
        assertThat(started).isEmpty();

        writer.submit(task("own", "Bob"));

        assertThat(last().hosts()).containsExactly("login");
    }

    @Test
    void agentsOfDifferentDialectsAreRefused() {
        scheduler.heard("login", new Heartbeat("Bob", 1L, World.CLOSED, false));

        writer.submit(task("t", "Bob"));

        assertThat(status("t").getStage()).isEqualTo(Stage.REFUSED);
    }

    @Test
    void aSilentAgentIsReplacedByASpare() {
        hear("p", "q", "spare");
        writer.submit(task("t", "a", "b"));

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
        writer.submit(task("t", "a", "b"));
        scheduler.left("q");
        endAsInterrupted();

        beat(SPARE_BEATS, "p");
        assertThat(status("t").getDetail())
                .isEqualTo("needs 2 agents, 1 is free (agent b failed: pool agent q was stopped)");
        beat(1, "p");

        assertThat(TaskRecords.result(reader.record("t").orElseThrow()).ending())
                .isEqualTo(Ending.agentFailed("b", "pool agent q was stopped, and no agent came to take its place"));
    }

    @Test
    void anAgentThatReconnectsHasLostItsWork() {
        hear("p");
        writer.submit(task("t", "a"));

        scheduler.heard("p", new Heartbeat("p", 2L, null, false));

        assertThat(last().task().interruption()).map(Ending::kind).contains(Ending.Kind.AGENT_FAILED);
    }

    @Test
    void aTaskThatKeepsBreakingDownIsGivenUp() {
        writer.submit(task("t", "a"));
        for (int attempt = 0; attempt < Scheduler.MOST_FAILURES; attempt++) {
            hear("p");
            finish(last(), TaskResult.of(Ending.agentFailed("a", "a bug")));
        }

        assertThat(started).hasSize(Scheduler.MOST_FAILURES);
        assertThat(status("t").getStage()).isEqualTo(Stage.AGENT_FAILED);
    }

    @Test
    void anAttemptThatGetsNoThreadBreaksDownAndFreesItsAgents() {
        scheduler.connected(attempt -> {
            throw new OutOfMemoryError("unable to create native thread");
        });
        writer.submit(task("t", "a"));

        beat(Scheduler.MOST_FAILURES, "p");

        assertThat(status("t").getStage()).isEqualTo(Stage.BROKER_FAILED);
        assertThat(scheduler.overview().getAgents().get(0).getTask()).isEmpty();
    }

    @Test
    void lateWordOfALostConnectionDoesNotEndTheNextOne() {
        Scheduler.Runner earlier = attempt -> {};
        scheduler.connected(earlier);
        scheduler.disconnected(earlier);
        scheduler.connected(started::add);

        scheduler.disconnected(earlier);
        hear("p");
        writer.submit(task("t", "a"));

        assertThat(started).hasSize(1);
    }

    @Test
    void aCancellationOutweighsAFaultAtTheSameMoment() {
        hear("p", "spare");
        writer.submit(task("t", "a"));

        writer.cancel("t");
        finish(last(), TaskResult.of(Ending.agentFailed("a", "gone")));

        assertThat(status("t").getStage()).isEqualTo(Stage.CANCELLED);
        assertThat(started).hasSize(1);
    }

    @Test
    void aRepeatedSubmissionIsOneTask() {
        hear("p", "q");

        writer.submit(task("t", "a"));
        writer.submit(task("t", "a"));

        assertThat(started).hasSize(1);
    }

    @Test
    void theTimeLimitAlsoEndsATaskThatWaits() {
        Submission task = task("t", "a");
        writer.submit(new Submission("t", "", task.getAssignments(), World.OPEN, false, Long.MIN_VALUE, false));

        beat(1);

        assertThat(status("t").getStage()).isEqualTo(Stage.TIMED_OUT);
        assertThat(status("t").getTimeSpent())
                .extracting(TimeSpent::getGroundingMillis, TimeSpent::getSearchMillis)
                .containsExactly(0L, 0L);
    }

    @Test
    void aRestartKeepsResultsAndTheOrderOfTheQueue() throws IOException {
        hear("p", "q");
        List.of("done", "running", "z", "y").forEach(id -> writer.submit(task(id, "a")));
        started.forEach(writer::begin);
        finish(started.get(0), solved());

        restart();
        hear("p", "q", "r");

        assertThat(TaskRecords.result(reader.record("done").orElseThrow())).isEqualTo(solved());
        assertThat(started)
                .extracting(attempt -> attempt.task().id + attempt.number())
                .containsExactly("running1", "z0", "y0");
    }

    @Test
    void onlyTheLatestResultsAreKept() {
        for (String id : List.of("t1", "t2", "t3", "t4")) {
            writer.submit(task(id, "a"));
            writer.cancel(id);
        }

        assertThat(scheduler.overview().getTasks())
                .extracting(TaskStatus::getTask)
                .containsExactly("t2", "t3", "t4");
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("t1"));
    }

    @Test
    void aTaskThatTheAgentsGotOnlyPartOfIsNeverListedAsUnsolvable() {
        hear("p");
        writer.submit(new Submission("t", "", task("t", "a").getAssignments(), World.OPEN, true, null, false));

        finish(
                last(),
                TaskResult.of(
                        Ending.reported(List.of(new Report("t", 0, 0, Outcome.UNSOLVABLE, "", 1, null, List.of())))));

        assertThat(status("t").getStage()).isEqualTo(Stage.UNPROVEN);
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
}

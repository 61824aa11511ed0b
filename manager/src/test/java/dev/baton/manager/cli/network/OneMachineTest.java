package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.trace.TraceTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code solve --processes} and {@code up}, as real processes. */
@DisabledOnOs(OS.WINDOWS)
class OneMachineTest {
    @TempDir
    Path home;

    @Test
    void processesFindThePlanThatThreadsDoAndLeaveNothingBehind() throws IOException, InterruptedException {
        Path trace = home.resolve("run.trace");
        try (BatonProcess solve =
                BatonProcess.start(home, "solve", Run.EXAMPLE, "--processes", "--format", "json", "--trace", trace)) {
            List<ProcessHandle> agents = awaitChildren(solve, 3);

            Run run = new Run(solve.process().waitFor(), solve.text(), solve.text());

            assertThat(User.plan(run)).isEqualTo(User.planInThreads(Run.EXAMPLE));
            TraceTest.assertCountsMatch(run, trace);
            assertThat(agents).noneMatch(ProcessHandle::isAlive);
            assertThat(home.resolve("tmp")).isEmptyDirectory();
        }
    }

    @Test
    void theDeathOfAnAgentsProcessIsAFailureThatNamesIt() throws IOException, InterruptedException {
        try (BatonProcess solve = BatonProcess.start(home, "solve", Run.EXAMPLE, "--processes")) {
            List<ProcessHandle> agents = awaitChildren(solve, 3);

            agents.get(0).destroyForcibly();

            assertThat(solve.process().waitFor()).isEqualTo(ExitStatus.NETWORK_FAILURE);
            assertThat(solve.text()).containsPattern("error: agent \\S+ failed: its process ended with status 137");
            assertThat(agents).noneMatch(ProcessHandle::isAlive);
        }
    }

    @Test
    void upServesTasksAndStopsCleanly() throws IOException, InterruptedException {
        try (BatonProcess up = BatonProcess.start(home, "up", "--agents", 3, "--broker-port", 0, "--home", home)) {
            User user = new User(home, up.awaitUrl("is up at"));
            List<ProcessHandle> agents = awaitChildren(up, 3);

            assertThat(User.plan(user.baton("solve", Run.EXAMPLE, "--format", "json")))
                    .isEqualTo(User.planInThreads(Run.EXAMPLE));

            assertThat(Run.baton("tasks", "--home", home).out()).containsPattern("transport-example +solved");
            assertThat(up.terminate()).isZero();
            assertThat(agents).noneMatch(ProcessHandle::isAlive);
        }
    }

    private static List<ProcessHandle> awaitChildren(BatonProcess parent, int count) {
        Await.until(count + " agents have started", () -> agents(parent).size() == count);
        return agents(parent);
    }

    private static List<ProcessHandle> agents(BatonProcess parent) {
        return parent.process()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("--child"))
                .toList();
    }
}

package dev.baton.manager.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.task.SuiteTask;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class RunCheckerTest {
    private static final SuiteTask TASK = new SuiteTask("a/b", List.of(Path.of("../scenarios/transport-example")));

    @Test
    void aPlanThatMissesTheGoalIsInvalidWhateverItsProcessSays() {
        TaskRun outcome = judge(OptionalInt.of(0), "{\"status\": \"solved\", \"steps\": []}", "");

        assertThat(outcome.status()).isEqualTo("invalid");
        assertThat(outcome.isFault()).isTrue();
    }

    @Test
    void aLimitIsNoFaultButACrashOrAHangIs() {
        assertThat(judge(OptionalInt.of(4), "{\"reason\": \"no time\"}", ""))
                .extracting(TaskRun::status, TaskRun::reason, TaskRun::isFault)
                .containsExactly("limit", "no time", false);
        assertThat(judge(OptionalInt.of(1), "{\"sta", "no JVM\nat all"))
                .extracting(TaskRun::status, TaskRun::reason, TaskRun::isFault)
                .containsExactly("crashed", "no JVM", true);
        assertThat(judge(OptionalInt.empty(), "", "").status()).isEqualTo("hung");
    }

    private static TaskRun judge(OptionalInt status, String out, String err) {
        return RunChecker.outcome(
                TASK, new ProcessRunner.Exit(status, Duration.ofSeconds(1), out, err), Limits.DEFAULT);
    }
}

package dev.baton.manager.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Limits;
import dev.baton.manager.input.SuiteTask;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class JudgeTest {
    private static final SuiteTask TASK = new SuiteTask("a/b", List.of(Path.of("../scenarios/transport-example")));

    @Test
    void aPlanThatMissesTheGoalIsInvalidWhateverItsProcessSays() {
        Outcome outcome = judge(OptionalInt.of(0), "{\"status\": \"solved\", \"steps\": []}", "");

        assertThat(outcome.status()).isEqualTo("invalid");
        assertThat(outcome.isFault()).isTrue();
    }

    @Test
    void aLimitIsNoFaultButACrashOrAHangIs() {
        assertThat(judge(OptionalInt.of(4), "{\"reason\": \"no time\"}", ""))
                .extracting(Outcome::status, Outcome::reason, Outcome::isFault)
                .containsExactly("limit", "no time", false);
        assertThat(judge(OptionalInt.of(1), "{\"sta", "no JVM\nat all"))
                .extracting(Outcome::status, Outcome::reason, Outcome::isFault)
                .containsExactly("crashed", "no JVM", true);
        assertThat(judge(OptionalInt.empty(), "", "").status()).isEqualTo("hung");
    }

    private static Outcome judge(OptionalInt status, String out, String err) {
        return Judge.outcome(TASK, new Runner.Exit(status, Duration.ofSeconds(1), out, err), Limits.DEFAULT);
    }
}

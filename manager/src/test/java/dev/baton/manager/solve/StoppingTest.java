package dev.baton.manager.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Ending.Kind;
import dev.baton.manager.plan.JointPlan;
import dev.baton.manager.plan.Stop;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.TaskLoader;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Report;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class StoppingTest {
    private final TimeLimit unlimited = new TimeLimit(System.nanoTime(), Optional.empty(), OptionNames.COMMAND_LINE);

    @Test
    void workThatNeverEndsIsLeftAtTheDeadline() {
        TimeLimit timeLimit =
                new TimeLimit(System.nanoTime(), Optional.of(Duration.ofMillis(50)), OptionNames.COMMAND_LINE);

        Stop stop = stop(() -> timeLimit.await(() -> {
            new CountDownLatch(1).await();
            return "never";
        }));

        assertThat(stop.kind()).isEqualTo(Kind.TIMED_OUT);
        assertThat(stop.reason()).contains("0.05 s", "--timeout");
    }

    @Test
    void runningOutOfMemoryIsALimitWithAdvice() {
        Stop stop = stop(() -> unlimited.await(() -> {
            throw new OutOfMemoryError();
        }));

        assertThat(stop.kind()).isEqualTo(Kind.OUT_OF_MEMORY);
        assertThat(stop.reason()).contains("BATON_JAVA_OPTS=-Xmx");
    }

    @Test
    void anInvalidPlanIsAnInternalFault() {
        LoadedTask task = new TaskLoader(Limits.DEFAULT).folder(Path.of("../scenarios/transport-example"));

        Stop stop = stop(() -> new JointPlan(List.of(), List.of()).validate(task.world(), task.openWorld()));

        assertThat(stop.kind()).isEqualTo(Kind.INTERNAL_FAULT);
        assertThat(stop.reason()).contains("the agents' plan is invalid: the goal");
    }

    @Test
    void aTaskIsUnsolvableOnlyIfAllAgentsSaySo() {
        assertThat(cause(reported(Outcome.UNSOLVABLE, Outcome.UNSOLVABLE))).isEqualTo(Kind.UNSOLVABLE);
        assertThat(cause(reported(Outcome.UNSOLVABLE, Outcome.LIMIT))).isEqualTo(Kind.LIMIT);
        assertThat(cause(reported(Outcome.UNSOLVABLE, Outcome.SOLVED))).isEqualTo(Kind.INTERNAL_FAULT);
    }

    @Test
    void eachBreakdownHasItsCause() {
        assertThat(cause(Ending.refused("ann", "too large"))).isEqualTo(Kind.BAD_INPUT);
        assertThat(cause(Ending.agentFailed("ann", "gone"))).isEqualTo(Kind.AGENT_FAILED);
        assertThat(cause(Ending.brokerFailed("gone"))).isEqualTo(Kind.BROKER_FAILED);
        assertThat(cause(Ending.OUT_OF_MEMORY)).isEqualTo(Kind.OUT_OF_MEMORY);
        assertThat(cause(Ending.CANCELLED)).isEqualTo(Kind.CANCELLED);
    }

    private static Ending reported(Outcome... outcomes) {
        return Ending.reported(Stream.of(outcomes)
                .map(outcome -> new Report("task", 0, 0, outcome, "", 1, null, List.of()))
                .toList());
    }

    private Kind cause(Ending ending) {
        return stop(() -> Reports.results(ending, PlanPart.class, false, unlimited))
                .kind();
    }

    private static Stop stop(ThrowingCallable work) {
        return catchThrowableOfType(Stop.class, work);
    }
}

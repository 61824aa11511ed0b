package dev.baton.manager.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.network.TaskNetwork;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.task.RunOptions;
import dev.baton.manager.task.TaskLoader;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import dev.baton.schema.Submission;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The agents here report an empty plan, which misses the goal. So the result shows whether the client has validated. */
class ManagersVerdictTest {
    private static final Optional<Verdict.Valid> ACCEPTED =
            Optional.of(new Verdict.Valid(0, 0, List.of(), BigDecimal.ZERO, List.of(), List.of()));

    @Test
    void aPlanThatTheManagerHasValidatedIsNotValidatedAgain() {
        assertThat(solve("factored", ACCEPTED)).isInstanceOf(Result.Solved.class);
    }

    @Test
    void withoutAVerdictTheClientValidates() {
        assertInvalid(solve("factored", Optional.empty()));
    }

    @Test
    void thePlanOfASplitTaskIsValidatedAgainstTheOriginal() {
        assertInvalid(solve("unfactored", ACCEPTED));
    }

    private static void assertInvalid(Result result) {
        assertThat(result)
                .isInstanceOfSatisfying(
                        Result.Stopped.class,
                        stopped -> assertThat(stopped.reason()).contains("plan is invalid"));
    }

    private static Result solve(String name, Optional<Verdict.Valid> verdict) {
        Path folder = Path.of("src/main/jvm/training", name);
        Request request =
                new Request(() -> new TaskLoader(Limits.DEFAULT).folder(folder), name, Limits.DEFAULT, RunOptions.NONE);
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        return new Solver(new EmptyPlans(verdict), System.nanoTime(), silent).solve(request);
    }

    private record EmptyPlans(Optional<Verdict.Valid> verdict) implements TaskNetwork {
        @Override
        public TaskResult run(Submission task, Optional<Duration> timeout, Consumer<TaskProgress> listener) {
            PlanPart empty = new PlanPart(
                    Strategy.FORWARD, List.of(), List.of(), List.of(), List.of(), List.of(), null, List.of(), null);
            List<Report> reports = task.getAssignments().stream()
                    .map(role ->
                            new Report(role.getTask(), 0, role.getAgent(), Outcome.SOLVED, "", 1, empty, List.of()))
                    .toList();
            return new TaskResult(Ending.reported(reports), 1, Optional.empty(), verdict, Optional.empty());
        }

        @Override
        public void recordTo(TraceFile file) {}

        @Override
        public void close() {}
    }
}

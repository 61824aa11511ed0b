package dev.baton.manager.solve;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.baton.agent.hosting.Resident;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Stop;
import dev.baton.schema.Assignment;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import dev.baton.schema.Submission;
import dev.baton.schema.World;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ann needs a door opened, and Bob lacks his secret key to it. */
class FailureExplainerTest {
    @TempDir
    Path folder;

    private Team team;
    private List<Report> reports;

    @BeforeEach
    void run() {
        team = new InlineTask(folder)
                .agent(
                        "ann",
                        "(:predicates (open) (inside))" + action("enter", "(open)", "(inside)"),
                        "(:shared-data (open) (inside) - bob) (:init) (:global-goal (inside))")
                .agent(
                        "bob",
                        "(:predicates (open) (zebrakey))" + action("zebraturn", "(zebrakey)", "(open)"),
                        "(:shared-data (open) - ann) (:init) (:global-goal (open))")
                .team();
        reports = new ArrayList<>(team.run(Strategy.AUTO).reports());
    }

    @Test
    void whoeverGaveAllTheFilesHearsOfAllOfThem() {
        assertThat(reason(team.assignments(Strategy.AUTO), Optional.empty()))
                .containsSubsequence("(inside)", "ann's `enter`", "bob's `zebraturn`", "(zebrakey)");
    }

    @Test
    void aViewHasOnlyTheViewersOwnReason() {
        List<Assignment> roles = team.assignments(Strategy.AUTO);

        assertThat(reason(roles, Optional.of("ann")))
                .contains("`enter`", "never hears of it")
                .doesNotContain("zebra");
        assertThat(reason(roles, Optional.of("bob"))).contains("(zebrakey)").doesNotContain("enter", "inside");
    }

    @Test
    void aResidentAgentIsNamedAndNotQuoted() {
        List<Assignment> roles = team.assignments(Strategy.AUTO);
        roles.get(1).put("domain", Resident.OWN_FILE);
        roles.get(1).put("problem", Resident.OWN_FILE);
        reports.set(1, (Report) Resident.redact(reports.get(1)));

        assertThat(reason(roles, Optional.empty()))
                .contains("`enter`", "see the log of bob")
                .doesNotContain("zebra");
    }

    @Test
    void aDiagnosisThatComesTooLateLeavesTheVerdict() {
        TimeLimit passed = new TimeLimit(System.nanoTime(), Optional.of(Duration.ZERO));

        Stop stop = stop(team.assignments(Strategy.AUTO), reported(), OptionalInt.empty(), Optional.empty(), passed);

        assertThat(stop.kind()).isEqualTo(Ending.Kind.UNSOLVABLE);
        assertThat(stop.reason()).isEqualTo(reports.get(0).getReason());
    }

    @Test
    void aLimitSaysHowFarSearchGotAndWhatToTry() {
        assertThat(atTimeLimit(Strategy.REFINE, 1200, OptionalInt.of(7)))
                .containsSubsequence("60 s", "--timeout", "round 1,200", "7 steps", "--strategy forward");
        assertThat(atTimeLimit(Strategy.FORWARD, 3, OptionalInt.of(7))).doesNotContain("--strategy");
        assertThat(atTimeLimit(Strategy.AUTO, 0, OptionalInt.empty())).contains("Search had not begun");
    }

    private String atTimeLimit(Strategy strategy, int round, OptionalInt estimate) {
        TaskResult result = new TaskResult(Ending.TIMED_OUT, round, Optional.empty());
        TimeLimit minute = new TimeLimit(System.nanoTime(), Optional.of(Duration.ofMinutes(1)));
        return stop(team.assignments(strategy), result, estimate, Optional.empty(), minute)
                .reason();
    }

    private String reason(List<Assignment> roles, Optional<String> viewer) {
        TimeLimit none = new TimeLimit(System.nanoTime(), Optional.empty());
        return stop(roles, reported(), OptionalInt.empty(), viewer, none).reason();
    }

    private TaskResult reported() {
        return TaskResult.of(Ending.reported(reports));
    }

    private static Stop stop(
            List<Assignment> roles,
            TaskResult result,
            OptionalInt estimate,
            Optional<String> viewer,
            TimeLimit timeLimit) {
        Submission task = new Submission("task", "title", roles, World.OPEN, false, null, false);
        return catchThrowableOfType(
                Stop.class,
                () -> new FailureExplainer(task, result, estimate, viewer).results(PlanPart.class, timeLimit));
    }
}

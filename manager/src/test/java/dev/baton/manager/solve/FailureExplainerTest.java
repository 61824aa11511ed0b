package dev.baton.manager.solve;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.privacy.Participant;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Stop;
import dev.baton.schema.Assignment;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import dev.baton.schema.Submission;
import dev.baton.schema.TimeSpent;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
        TimeLimit passed = new TimeLimit(System.nanoTime(), Optional.of(Duration.ZERO), OptionNames.COMMAND_LINE);

        Stop stop = stop(team.assignments(Strategy.AUTO), reported(), OptionalInt.empty(), Optional.empty(), passed);

        assertThat(stop.kind()).isEqualTo(Ending.Kind.UNSOLVABLE);
        assertThat(stop.reason()).isEqualTo(reports.get(0).getReason());
    }

    @Test
    void aLimitSaysHowFarSearchGotAndWhatToTry() {
        assertThat(inSearch(team.assignments(Strategy.REFINE), OptionNames.COMMAND_LINE))
                .containsSubsequence(
                        "60 s",
                        "--timeout",
                        "2.0 s in grounding and 58.0 s in search",
                        "round 1,200",
                        "7 steps",
                        "--strategy forward");
        assertThat(inSearch(team.assignments(Strategy.FORWARD), OptionNames.COMMAND_LINE))
                .doesNotContain("--strategy");
        assertThat(inSearch(team.assignments(Strategy.REFINE), OptionNames.JAVA_API))
                .contains("withTimeout", "Strategy.FORWARD")
                .doesNotContain("--");
    }

    @ParameterizedTest
    @ValueSource(strings = {"utility", "votingRule"})
    void theUserOfAPlugInIsNotSentToAStrategyThatRefusesIt(String plugIn) {
        List<Assignment> roles = team.assignments(Strategy.REFINE);
        roles.get(0).put(plugIn, "fair");

        assertThat(inSearch(roles, OptionNames.COMMAND_LINE))
                .contains("leave the plug-ins out")
                .doesNotContain("forward");
    }

    @Test
    void theAdviceIsForWhereMostOfTheTimeWent() {
        List<Assignment> roles = team.assignments(Strategy.REFINE);

        assertThat(atTimeLimit(roles, 0, new TimeSpent(60_000L, 0L, 0L), OptionNames.COMMAND_LINE))
                .contains("spent 60.0 s in the queue.", "Start more agents")
                .doesNotContain("grounding");
        assertThat(atTimeLimit(roles, 3, new TimeSpent(57_000L, 1_000L, 2_000L), OptionNames.COMMAND_LINE))
                .contains("57.0 s in the queue, 1.0 s in grounding and 2.0 s in search", "Start more agents");
        assertThat(atTimeLimit(roles, 3, new TimeSpent(0L, 1_000L, 2_000L), OptionNames.COMMAND_LINE))
                .contains("57.0 s in reading and starting up", "a longer limit");
        assertThat(atTimeLimit(roles, 0, new TimeSpent(0L, 60_000L, 0L), OptionNames.COMMAND_LINE))
                .contains("narrower types")
                .doesNotContain("round 0", "forward");
    }

    @Test
    void freeActionsLeaveAtLeastOneStepWhileTheGoalIsUnmet() {
        Team coins = new InlineTask(folder)
                .agent("ann", """
                (:predicates (up ?c)) (:functions (total-cost))
                (:action raise :parameters (?a ?b) :precondition (and (not (= ?a ?b)) (not (up ?a)) (not (up ?b))) :effect (and (up ?a) (up ?b)))
                (:action lower :parameters (?a ?b) :precondition (and (not (= ?a ?b)) (up ?a) (up ?b))
                  :effect (and (not (up ?a)) (not (up ?b)) (increase (total-cost) 1)))
                """, "(:objects a b c) (:init) (:goal (forall (?c) (up ?c)))")
                .team();
        Participant agent = new Participant(coins.assignments(Strategy.FORWARD).get(0));

        agent.start();

        assertThat(agent.report().orElseThrow().getOutcome()).isEqualTo(Outcome.UNSOLVABLE);
        assertThat(agent.bestEstimate()).hasValue(1);
    }

    @Test
    void aSearchThatRunsOutNamesTheGoalsThatClashToThoseWhoGaveAllTheFiles() {
        team = new InlineTask(folder)
                .agent(
                        "ann",
                        "(:predicates (coin) (tea) (swept))" + action("brew", "(coin)", "(not (coin)) (tea)")
                                + action("sweep", "", "(swept)"),
                        "(:init (coin)) (:goal (and (swept) (tea)))")
                .agent(
                        "bob",
                        "(:predicates (coin) (:private (zebra)))" + action("buy", "(coin)", "(not (coin)) (zebra)"),
                        "(:init) (:goal (zebra))")
                .team();
        reports = new ArrayList<>(team.run(Strategy.FORWARD).reports());
        List<Assignment> roles = team.assignments(Strategy.FORWARD);

        assertThat(reason(roles, Optional.empty()))
                .endsWith(
                        "These 2 goals cannot hold together: (tea), (zebra) of bob. Every smaller set of goals has a plan.");
        assertThat(reason(roles, Optional.of("ann"))).doesNotContain("zebra");
        roles.get(1).put("domain", Resident.OWN_FILE);
        assertThat(reason(roles, Optional.empty())).doesNotContain("zebra");
    }

    private static String inSearch(List<Assignment> roles, OptionNames names) {
        return atTimeLimit(roles, 1200, new TimeSpent(0L, 2_000L, 58_000L), names);
    }

    private static String atTimeLimit(List<Assignment> roles, int round, TimeSpent spent, OptionNames names) {
        TaskResult result = new TaskResult(Ending.TIMED_OUT, round, Optional.empty()).after(spent);
        TimeLimit minute = new TimeLimit(System.nanoTime(), Optional.of(Duration.ofMinutes(1)), names);
        return stop(roles, result, round > 0 ? OptionalInt.of(7) : OptionalInt.empty(), Optional.empty(), minute)
                .reason();
    }

    private String reason(List<Assignment> roles, Optional<String> viewer) {
        TimeLimit none = new TimeLimit(System.nanoTime(), Optional.empty(), OptionNames.COMMAND_LINE);
        return stop(roles, reported(), OptionalInt.empty(), viewer, none).reason();
    }

    private TaskResult reported() {
        return new TaskResult(Ending.reported(reports), reports.get(0).getRounds(), Optional.empty());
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

package dev.baton.manager.solve;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Stop;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.check.TaskChecks;
import dev.baton.manager.task.diagnosis.Diagnosis;
import dev.baton.schema.Graph;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import dev.baton.schema.Submission;
import dev.baton.schema.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A van brings crates from the mill to the shop, where Bob signs for them. */
class TimeAndNumbersDiagnosisTest {
    private static final String VAN = """
            (:requirements :typing :durative-actions :numeric-fluents :timed-initial-literals :factored-privacy)
            (:types crate place)
            (:predicates (at ?c - crate ?p - place)
              (:private (open ?p - place) (van-at ?p - place) (on ?c - crate) (road ?a ?b - place)))
            (:functions (size ?c - crate) (:private (free) (fuel) (km ?a ?b - place)))
            (:durative-action drive :parameters (?a ?b - place) :duration (= ?duration (km ?a ?b))
              :condition (and (at start (van-at ?a)) (over all (road ?a ?b)) (at start (>= (fuel) (km ?a ?b))))
              :effect (and (at start (not (van-at ?a))) (at end (van-at ?b)) (at end (decrease (fuel) (km ?a ?b)))))
            (:durative-action load :parameters (?c - crate ?p - place) :duration (= ?duration 5)
              :condition (and (over all (van-at ?p)) (at start (at ?c ?p)) (at start (>= (free) (size ?c))))
              :effect (and (at start (not (at ?c ?p))) (at start (decrease (free) (size ?c))) (at end (on ?c))))
            (:durative-action unload :parameters (?c - crate ?p - place) :duration (= ?duration 5)
              :condition (and (over all (van-at ?p)) (at start (on ?c)) (at end (open ?p)))
              :effect (and (at start (not (on ?c))) (at end (at ?c ?p)) (at end (increase (free) (size ?c)))))
            """;

    private static final String ROUND = """
            (:objects flour salt - crate mill shop - place)
            (:init (at flour mill) (at salt mill) (van-at mill) (road mill shop) (road shop mill) (open shop)
              (= (size flour) 20) (= (size salt) 20) (= (free) 33) (= (fuel) 900)
              (= (km mill shop) 100) (= (km shop mill) 100))
            (:goal (at flour shop))
            """;

    private static final String CLERK = """
            (:requirements :typing :durative-actions :factored-privacy)
            (:types crate place) (:constants flour - crate shop - place)
            (:predicates (at ?c - crate ?p - place) (:private (signed)))
            (:durative-action sign :parameters () :duration (= ?duration 7)
              :condition (at start (at flour shop)) :effect (at end (signed)))
            """;

    private static final String BOTH_CRATES = "(:goal (and (at flour shop) (at salt shop)))";

    @TempDir
    Path folder;

    @Test
    void aDeadlineIsNamedWithTheEarliestTimeThatAllAgentsTogetherAllow() {
        Stop stop = stop(withClerk(ROUND, "(:constraints (within 100 (signed)))"));

        assertThat(stop.kind()).isEqualTo(Ending.Kind.UNSOLVABLE);
        assertThat(stop.reason()).isEqualTo("(within 100 (signed)) cannot be met: it holds at 112 at the earliest.");
    }

    @Test
    void aResidentsDeadlineStaysWithIt() {
        List<Report> reports =
                withClerk(ROUND, "(:constraints (within 100 (signed)))").runAsResidents();

        assertThat(reports).extracting(Report::getOutcome).containsOnly(Outcome.UNSOLVABLE);
        assertThat(reports.toString()).doesNotContain("signed", "100", "112");
    }

    @Test
    void aDeadlineThatLeavesRoomIsMet() {
        assertThat(withClerk(ROUND, "(:constraints (within 118 (signed)))").steps(Strategy.AUTO))
                .endsWith("sign");
    }

    /** Each has a valid plan, if perhaps none on the planner's grid. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (= ?duration 5)                         | (ready)  | (at 1 (ready))                       | (within 6.0005 (done))
            (= ?duration 5.0006)                    | (ready)  | (at 0.9991 (ready))                  | (within 5.9999 (done))
            (= ?duration (pace))                    | (and)    |                                      | (within 2 (done))
            (and (>= ?duration 1) (<= ?duration 9)) | (ready)  | (ready) (at 1 (not (ready)))         | (within 9 (done))
            """)
    void whatMightBeMetIsNeverCalledUnsolvable(String duration, String atStart, String timed, String deadline) {
        Team team = new InlineTask(folder)
                .agent(
                        "ann",
                        """
                (:requirements :durative-actions :numeric-fluents :timed-initial-literals :factored-privacy)
                (:predicates (ready) (late) (done)) (:functions (pace))
                (:action hurry :parameters () :precondition (and) :effect (assign (pace) 1))
                (:durative-action work :parameters () :duration %s
                  :condition (and (at start %s) (at end (late))) :effect (at end (done)))
                """.formatted(duration, atStart),
                        "(:init (= (pace) 50) (at 1.9 (late)) %s) (:goal (done)) (:constraints %s)"
                                .formatted(Objects.toString(timed, ""), deadline))
                .team();

        assertThat(team.run(Strategy.AUTO).reports())
                .extracting(Report::getOutcome)
                .doesNotContain(Outcome.UNSOLVABLE);
    }

    @Test
    void aPeersWindowThatClosesTooEarlyIsNamed() {
        String closing = ROUND.replace("(open shop)", "(open shop) (at 90 (not (open shop)))")
                .replace("(:goal (at flour shop))", "(:goal (and))");
        Stop stop = stop(withClerk(closing, ""));

        assertThat(stop.kind()).isEqualTo(Ending.Kind.UNSOLVABLE);
        assertThat(stop.reason())
                .contains(
                        "the goal (signed) is out of reach, since a time window closes too early",
                        "van's `unload flour shop` can end at 105 at the earliest, but (at 90 (not (open shop))) closes its last window.");
    }

    @Test
    void aLoadThatNeverFitsIsNamedThoughUnloadingFreesRoom() {
        Stop stop = stop(van(ROUND.replace("(size flour) 20", "(size flour) 40")));

        assertThat(stop.kind()).isEqualTo(Ending.Kind.UNSOLVABLE);
        assertThat(stop.reason())
                .contains(
                        "`load flour mill`",
                        "needs (>= (free) (size flour)), but (free) is at most 33 and (size flour) is 40.");
    }

    @Test
    void roomThatACrateOnBoardWillFreeCounts() {
        Team team = van(ROUND.replace("(size flour) 20", "(size flour) 40").replace("(at salt mill)", "(on salt)"));

        assertThat(team.steps(Strategy.AUTO)).containsSubsequence("unload salt shop", "load flour mill");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(increase (level) 5)", "(decrease (level) -5)", "(assign (level) 5)"})
    void aNumberThatAPeerChangesHasNoCeiling(String effect) {
        String head = "(:requirements :numeric-fluents :factored-privacy) (:predicates (done)) (:functions (level))";
        String problem = "(:init (= (level) 0)) (:goal (done))";
        Team team = new InlineTask(folder)
                .agent("ann", head + action("draw", "(>= (level) 5)", "(done) (decrease (level) 5)"), problem)
                .agent("bob", head + action("fill", "", effect), problem)
                .team();

        assertThat(team.steps(Strategy.AUTO)).containsExactly("fill", "draw");
    }

    @Test
    void aDurationWithoutAValueIsNamed() {
        assertThat(stop(van(ROUND.replace("(= (km mill shop) 100)", ""))).reason())
                .contains("`drive mill shop`", "a value for (km mill shop), which has none");
    }

    @Test
    void aMissingFactIsTracedThroughConditionsAndEffectsAtAnyTime() {
        assertThat(stop(van(ROUND.replace("(road mill shop)", ""))).reason())
                .containsSubsequence(
                        "`unload flour shop`", "`drive mill shop`", "(road mill shop) does not hold at the start");
    }

    @Test
    void fuelThatRunsOutIsNamedWithWhatAPlanWouldUse() {
        Team team = van(ROUND.replace("(fuel) 900", "(fuel) 250").replace("(:goal (at flour shop))", BOTH_CRATES));

        assertThat(stop(team).reason())
                .contains(
                        "Without the lower limits on `fuel` there is a plan, in which `drive mill shop` needs (>= (fuel) (km mill shop))",
                        "That plan lowers (fuel) by 300, from 250 to -50.",
                        "That plan lowers (free) by 40, from 33 to -7.");
    }

    @Test
    void aDeadlineThatOnlySearchFindsTooTightIsNamedWithWhatAPlanAchieves() {
        assertThat(stop(twoTripsBy("(:constraints (within 200 (and (at flour shop) (at salt shop))))", ""))
                        .reason())
                .containsPattern(
                        "Without the deadline \\(within 200 .*\\) there is a plan, in which that holds at 320[.0-9]*\\.");
    }

    @Test
    void soIsAWindow() {
        assertThat(stop(twoTripsBy("", "(at 200 (not (open shop)))")).reason())
                .containsPattern(
                        "Without \\(at 200 \\(not \\(open shop\\)\\)\\) there is a plan, in which `unload \\w+ shop` needs \\(open shop\\) at 320");
    }

    @Test
    void theAdviceAtATimeLimitNamesItToo() {
        Team team = twoTripsBy("(:constraints (within 200 (and (at flour shop) (at salt shop))))", "");

        assertThat(stop(team, Ending.TIMED_OUT, 9).reason()).contains("Without the deadline (within 200");
    }

    @Test
    void rulesAreFollowedBackAndConstraintsAreNamed() {
        String domain = """
                (:requirements :derived-predicates :constraints :factored-privacy) (:predicates (key) (open) (free) (calm))
                (:derived (free) (open))""" + action("turn", "(key)", "(open) (not (calm))");

        assertThat(stop(alone(domain, "(:init) (:goal (free))")).reason())
                .containsSubsequence("A rule would give (free), but needs (open)", "`turn`", "(key) does not hold");
        assertThat(stop(alone(domain, "(:init (key)) (:goal (free)) (:constraints (always (calm)))"))
                        .reason())
                .isEqualTo("the constraint (always (calm)) is broken from the start.");
        assertThat(stop(alone(domain, "(:init (key) (calm)) (:goal (free)) (:constraints (always (calm)))"))
                        .reason())
                .contains("Without the constraint (always (calm)) there is a plan");
    }

    @Test
    void checkWarnsOfAnActionThatCanStartAndNeverEndAndOfNoOther() {
        assertThat(Diagnosis.warnings(van(ROUND).task())).isEmpty();
        assertThat(Diagnosis.warnings(van(ROUND.replace("(open shop)", "")).task()))
                .filteredOn(warning -> warning.contains("can never apply"))
                .singleElement()
                .asString()
                .contains("`unload`", "needs (open ");
    }

    @Test
    void theGraphShowsADurativeActionOnceWithBothItsEnds() {
        // A goal that is out of reach has the actions split.
        Graph graph = van(ROUND.replace("(road shop mill)", "").replace("(open shop)", ""))
                .graphOf(0);

        assertThat(graph.getActions())
                .filteredOn(step -> step.getAction().equals("drive"))
                .singleElement()
                .asString()
                .contains("(van-at shop)");
        assertThat(graph.toString()).doesNotContain("under way", "own ", "#");
    }

    @Test
    void factsThatTheEndsOfActionsAddAreNotTakenToExcludeEachOther() {
        String domain = """
                (:requirements :durative-actions :factored-privacy) (:constants a b) (:predicates (lit ?p))
                (:action move :parameters (?p ?q) :precondition (lit ?p) :effect (and (not (lit ?p)) (lit ?q)))
                (:durative-action light :parameters (?p) :duration (= ?duration 1) :condition (and) :effect (at end (lit ?p)))
                """;
        LoadedTask task = new InlineTask(folder)
                .agent("ann", domain, "(:init (lit a)) (:goal (lit a))")
                .agent("bob", domain, "(:init (lit b)) (:goal (lit a))")
                .team()
                .task();

        assertThat(TaskChecks.run(task.world(), task.openWorld())).isEmpty();
    }

    private Team twoTripsBy(String constraints, String timed) {
        return van(ROUND.replace("(:goal (at flour shop))", BOTH_CRATES + constraints)
                .replace("(open shop)", "(open shop) " + timed));
    }

    private Team van(String problem) {
        return alone(VAN, problem);
    }

    private Team alone(String domain, String problem) {
        return new InlineTask(folder).agent("van", domain, problem).team();
    }

    private Team withClerk(String round, String constraints) {
        return new InlineTask(folder)
                .agent("bob", CLERK, "(:init) (:goal (signed))" + constraints)
                .agent("van", VAN, round)
                .team();
    }

    private static Stop stop(Team team) {
        List<Report> reports = team.run(Strategy.AUTO).reports();
        return stop(team, Ending.reported(reports), reports.get(0).getRounds());
    }

    private static Stop stop(Team team, Ending ending, int rounds) {
        Submission task =
                new Submission("task", "title", team.assignments(Strategy.AUTO), World.CLOSED, false, null, false);
        FailureExplainer explainer = new FailureExplainer(
                task, new TaskResult(ending, rounds, Optional.empty()), OptionalInt.empty(), Optional.empty());
        TimeLimit none = new TimeLimit(System.nanoTime(), Optional.empty(), OptionNames.COMMAND_LINE);
        return catchThrowableOfType(Stop.class, () -> explainer.results(PlanPart.class, none));
    }
}

package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.schema.Outcome;
import dev.baton.schema.Strategy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tasks that have a plan, but only one in which the times and the order are just right. */
class TightSchedulesTest {
    private static final String SYMBOLS = "(:predicates (p) (q) (r) (near) (done)) (:functions (n))";

    @TempDir
    Path folder;

    @Test
    void anEventDoesNotCoincideWithAChangeToADisjunctThatItDoesNotNeed() {
        Team team = alone(
                action("set", "", "(q)") + action("use", "(or (p) (q))", "(done) (not (p))"), "(p)", "(q) (done)", "");

        assertThat(starts(team)).doesNotHaveDuplicates();
    }

    @Test
    void norWithAChangeToWhatARuleNamesThatCanNeverFire() {
        String rules = "(:derived (near) (p)) (:derived (near) (and (q) (not (p))))";
        Team team =
                alone(rules + action("set", "", "(q)") + action("use", "(near)", "(done)"), "(p)", "(q) (done)", "");

        assertThat(starts(team)).doesNotHaveDuplicates();
    }

    @Test
    void timedLiteralsUnderAConstraintHappenInTheOrderOfTheirTimes() {
        String constraint = "(always (or (not (p)) (q)))";

        assertThat(outcome(alone("", "(at 1 (p)) (at 6 (q))", "", constraint))).isNotEqualTo(Outcome.SOLVED);
        assertThat(alone("", "(at 6 (p)) (at 6 (q))", "(p)", constraint).steps(Strategy.AUTO))
                .isEmpty();
    }

    @Test
    void anInvariantMayBeWrittenToWhileItKeepsHolding() {
        Team team = alone(
                lasting("run", "(= ?duration 2)", "(over all (>= (n) 0))", "(at start (p)) (at end (not (p)))")
                        + action("draw", "(p) (>= (n) 1)", "(decrease (n) 1) (done)"),
                "(= (n) 1)",
                "(done)",
                "");

        assertThat(team.steps(Strategy.AUTO)).containsExactly("run", "draw");
    }

    @Test
    void aPeerMayMeetADeadlineWhichThenLimitsItsSlack() {
        String domain = "(:requirements :factored-privacy)" + SYMBOLS;
        Team team = new InlineTask(folder)
                .agent("ann", domain, "(:init) (:goal (and)) (:constraints (within 2 (done)))")
                .agent(
                        "bob",
                        domain + action("work", "", "(done)") + lasting("rest", "(= ?duration 9)", "", "(at end (p))"),
                        "(:init) (:goal (p))")
                .team();

        assertThat(team.plan(Strategy.AUTO).steps())
                .filteredOn(step -> step.action().equals("work"))
                .singleElement()
                .satisfies(step -> assertThat(step.slot().orElseThrow().slack()).isEqualByComparingTo("2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "(at 9 (r))"})
    void twoPeersKeepAConstraintOfWhichEachSeesHalf(String timed) {
        String first =
                timed.isEmpty() ? action("first", "", "(p)") : lasting("first", "(= ?duration 2)", "", "(at end (p))");
        Team team = new InlineTask(folder)
                .agent(
                        "ann",
                        SYMBOLS,
                        "(:shared-data (p) - bob (q) - cat) (:init (not (p)) (not (q)) " + timed
                                + ") (:global-goal (q)) (:constraints (always (or (p) (not (q)))))")
                .agent("bob", SYMBOLS + first, "(:shared-data (p) - ann) (:init) (:global-goal (p))")
                .agent(
                        "cat",
                        SYMBOLS + action("second", "", "(q)"),
                        "(:shared-data (q) - ann) (:init) (:global-goal (q))")
                .team();

        assertThat(team.steps(Strategy.AUTO)).containsExactly("first", "second");
    }

    @Test
    void aConstraintThatOnlyEventsAtOneTimeCanKeepProvesNothing() {
        Team team = alone(
                action("one", "", "(p)") + action("other", "", "(q)"),
                "",
                "(p)",
                "(always (or (and (p) (q)) (and (not (p)) (not (q)))))");

        assertThat(outcome(team)).isNotEqualTo(Outcome.UNSOLVABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(>= ?duration 1)", "(and (>= ?duration 1) (<= ?duration 50))"})
    void anActionIsStretchedFromOneWindowToAnother(String duration) {
        Team team = alone(
                lasting("wait", duration, "(at start (p)) (at end (q))", "(at end (done))"),
                "(p) (at 1 (not (p))) (at 5 (q)) (at 6 (not (q)))",
                "(done)",
                "");

        assertThat(team.steps(Strategy.AUTO)).containsExactly("wait");
    }

    @Test
    void anEffectThatNeedsADurationBetweenTheExtremesProvesNothing() {
        Team team = alone(
                lasting("fill", "(and (>= ?duration 1) (<= ?duration 3))", "", "(at end (assign (n) ?duration))"),
                "(= (n) 0)",
                "(= (n) 2)",
                "");

        assertThat(outcome(team)).isNotEqualTo(Outcome.UNSOLVABLE);
    }

    /** The literal at 99 makes the task temporal. */
    private Team alone(String actions, String init, String goal, String constraint) {
        return new InlineTask(folder)
                .agent(
                        "ann",
                        SYMBOLS + actions,
                        "(:init (at 99 (r)) %s) (:goal (and %s)) (:constraints (and %s))"
                                .formatted(init, goal, constraint))
                .team();
    }

    private static String lasting(String name, String duration, String condition, String effect) {
        return "(:durative-action %s :parameters () :duration %s :condition (and %s) :effect (and %s))"
                .formatted(name, duration, condition, effect);
    }

    private static Outcome outcome(Team team) {
        Outcome outcome = team.run(Strategy.AUTO).outcome().orElseThrow();
        assertThat(outcome).isIn(Outcome.SOLVED, Outcome.UNSOLVABLE, Outcome.LIMIT);
        return outcome;
    }

    private static List<BigDecimal> starts(Team team) {
        return team.plan(Strategy.AUTO).steps().stream()
                .map(step -> step.slot().orElseThrow().start())
                .toList();
    }
}

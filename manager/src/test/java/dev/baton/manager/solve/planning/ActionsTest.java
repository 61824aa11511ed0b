package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static dev.baton.manager.solve.planning.Cast.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.schema.Outcome;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** What actions mean to the planner, and which of them end up in a plan. */
class ActionsTest {
    private static final String FORGET = action("forget", "(= (pos) a)", "(not (= (pos) a)) (done)");

    @TempDir
    Path folder;

    @BothStrategies
    void retractingAValueRulesItOut(Strategy strategy) {
        assertThat(alone("(= (pos) a)", "(not (= (pos) a))", FORGET).steps(strategy))
                .containsExactly("forget");
    }

    @BothStrategies
    void retractingAValueLeavesAllOthersUnknown(Strategy strategy) {
        Team team = alone("(= (pos) a)", "(done) (not (= (pos) b))", FORGET);

        assertThat(team.run(strategy).outcome().orElseThrow()).isIn(Outcome.UNSOLVABLE, Outcome.LIMIT);
    }

    @BothStrategies
    void retractingAnotherValueChangesNothing(Strategy strategy) {
        Team team = alone("(= (pos) b)", "(done) (= (pos) b)", action("deny", "", "(not (= (pos) a)) (done)"));

        assertThat(team.steps(strategy)).containsExactly("deny");
    }

    @BothStrategies
    void aFactThatIsBothAddedAndDeletedEndsUpTrue(Strategy strategy) {
        String flicker = action("flicker", "", "(lit) (not (lit)) (done)");

        assertThat(alone("(not (lit))", "(lit)", flicker).steps(strategy)).containsExactly("flicker");
        assertThat(alone("(not (lit))", "(done) (not (lit))", flicker)
                        .run(strategy)
                        .outcome())
                .contains(Outcome.UNSOLVABLE);
    }

    @BothStrategies
    void twoParametersMayNameOneObject(Strategy strategy) {
        String move = """
                (:action move :parameters (?from ?to - place) :precondition (at ?from)
                  :effect (and (not (at ?from)) (at ?to) (done)))
                """;

        assertThat(alone("(at a)", "(done) (at a)", move).steps(strategy)).containsExactly("move a a");
    }

    @BothStrategies
    void stepsThatLeadNowhereAreLeftOut(Strategy strategy) {
        String problem = problem("(ready) (done) (noise ?p - place)", "", "(done)");
        String fidget = "(:action fidget :parameters (?p - place) :effect (noise ?p))";
        Team team = new Cast(folder, "(ready) (done) (noise ?p - place)")
                .agent("ann", problem, fidget, action("prepare", "", "(ready)"))
                .agent("bob", problem, fidget, action("finish", "(ready)", "(done)"))
                .team();

        assertThat(team.steps(strategy)).containsExactly("prepare", "finish");
    }

    /** A search that takes the nearest goal first lights the lamp, and has to light it again. */
    @BothStrategies
    void aStepWhoseWorkIsUndoneIsLeftOut(Strategy strategy) {
        String problem = problem("(lit) (ready) (done)", "(not (lit))", "(lit) (done)");
        Team team = new Cast(folder, "(lit) (ready) (done)")
                .agent("ann", problem, action("light", "", "(lit)"))
                .agent(
                        "bob",
                        problem,
                        action("prepare", "", "(ready)"),
                        action("slam", "(ready)", "(done) (not (lit))"))
                .team();

        assertThat(team.steps(strategy)).containsExactly("prepare", "slam", "light");
    }

    /** Only one of the two ways to finish leaves the lamp lit, whichever is written first. */
    @BothStrategies
    void anAgentWithoutPeersTriesEachOfItsActions(Strategy strategy) {
        String slam = action("slam", "", "(done) (not (lit))");
        String close = action("close", "", "(done)");
        String light = action("light", "(not (done))", "(lit)");

        for (String goal : List.of("(done) (lit)", "(lit) (done)")) {
            for (String actions : List.of(slam + close + light, light + close + slam)) {
                assertThat(alone("(not (done))", goal, actions).steps(strategy)).containsExactly("light", "close");
            }
        }
    }

    @BothStrategies
    void independentStepsAreLeftUnordered(Strategy strategy) {
        String problem = problem("(lit) (done)", "", "(lit) (done)");
        Team team = new Cast(folder, "(lit) (done)")
                .agent("ann", problem, action("light", "", "(lit)"))
                .agent("bob", problem, action("work", "", "(done)"))
                .team();

        assertThat(team.plan(strategy).steps()).hasSize(2);
        assertThat(team.plan(strategy).orderings()).isEmpty();
    }

    @BothStrategies
    void theCheaperOfTwoWaysIsTakenAndItsCostAddedUp(Strategy strategy) {
        Team team = new InlineTask(folder).agent("ann", """
                        (:types road) (:predicates (there)) (:functions (total-cost) (toll ?r - road) - number)
                        (:action drive :parameters (?r - road)
                          :effect (and (there) (increase (total-cost) (toll ?r)) (increase (total-cost) 1)))
                        """, """
                        (:objects bridge lane tunnel - road)
                        (:init (= (toll bridge) 40) (= (toll lane) 2.5) (= (toll tunnel) 30))
                        (:goal (there)) (:metric minimize (total-cost))
                        """).team();

        assertThat(team.steps(strategy)).containsExactly("drive lane");
        assertThat(team.verdictOn(team.plan(strategy)).cost()).isEqualByComparingTo("3.5");
    }

    private Team alone(String init, String goal, String action) {
        return new Cast(folder, "(done) (lit) (at ?p - place)")
                .agent("ann", problem("", init, goal), action)
                .team();
    }
}

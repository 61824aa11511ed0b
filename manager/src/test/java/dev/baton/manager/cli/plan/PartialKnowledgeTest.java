package dev.baton.manager.cli.plan;

import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where an agent cannot judge something alone, a peer does, or Baton says so. It never guesses. */
class PartialKnowledgeTest {
    private static final String WHERE = "(:predicates (done) (calm)) (:functions (at ?t - thing) - place)";
    private static final String OWNS =
            "(:requirements :factored-privacy) (:predicates (done) (:private (has ?a - agent ?t - thing)))";
    private static final String BOB_TAKES = OWNS + "(:action take :parameters (?t - thing) :effect (has bob ?t))";

    @TempDir
    Path folder;

    @Test
    void anUntypedPatternCoversOnlyWhatItsSymbolCanTake() throws IOException {
        agent("ann", WHERE, "bigshot - client", "(:shared-data (at ?t)) (:init (done)) (:global-goal (done))");
        agent("bob", WHERE, "", "(:init (done)) (:global-goal (done))");

        assertThat(baton("check", folder).out())
                .contains("(= (at {x y}) {home vault})")
                .doesNotContain("bigshot");
    }

    @Test
    void aPatternMayNotRepeatAVariable() throws IOException {
        agent(
                "ann",
                "(:predicates (road ?a ?b - place))",
                "",
                "(:shared-data (road ?p ?p - place)) (:global-goal (and))");

        assertRefused(baton("check", folder), "`?p` occurs twice");
    }

    @Test
    void aNestedFunctionMayNotTakeAValueThatItsAgentCannotName() throws IOException {
        String act = "(:action act :effect (and (done) (when (= (at x) (at y)) (not (calm)))))";
        agent("ann", WHERE + act, "", "(:init (calm)) (:global-goal (and (done) (calm)))");
        agent("bob", WHERE, "far - place", "(:shared-data (at ?t)) (:init (= (at x) far) (= (at y) far))");

        assertRefused(baton("solve", folder), "the value `far`, which ann cannot name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"refine", "forward"})
    void aDisjunctionOfOneAgentsSecretsIsThatAgentsToJudge(String strategy) throws IOException {
        String goal = "(:goal (or (has bob x) (has bob y)))";
        agent("ann", OWNS, "", goal);
        agent("bob", BOB_TAKES, "", goal);

        assertThat(actions(strategy)).containsExactly("take");
    }

    @Test
    void aGoalAboutAPeersSecretMustBeThatPeersGoalToo() throws IOException {
        agent("ann", OWNS, "", "(:goal (has bob x))");
        agent("bob", BOB_TAKES, "", "(:goal (has bob y))");

        assertRefused(baton("solve", folder), "add it to bob's goal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"refine", "forward"})
    void aPeersHiddenGoalAnswersForAnExclusionOnTheSameVariable(String strategy) throws IOException {
        String shared = "(:shared-data (= (at x) home))";
        agent("ann", WHERE, "", shared + "(:init (= (at x) home)) (:global-goal (not (= (at x) vault)))");
        agent(
                "bob",
                WHERE + "(:action hide :effect (assign (at x) den))",
                "den - place",
                shared + "(:global-goal (= (at x) den))");

        assertThat(actions(strategy)).contains("hide");
    }

    @ParameterizedTest
    @ValueSource(strings = {"refine", "forward"})
    void aHiddenGoalThatAlwaysHoldsNeedsNoStep(String strategy) throws IOException {
        String common = "(:shared-data (= (at x) home)) (:global-goal (= (at x) vault))";
        agent("ann", WHERE, "", common + "(:init (= (at x) vault))");
        agent("bob", WHERE, "", common);

        assertThat(actions(strategy)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"refine", "forward"})
    void aDisjunctionThatMayHoldUnseenIsNotCalledUnsolvable(String strategy) throws IOException {
        String goal = "(:global-goal (or (done) (calm)))";
        agent("ann", WHERE, "", "(:shared-data (done))" + goal);
        agent("bob", WHERE + "(:action finish :effect (done))", "", goal);

        Run run = baton("solve", folder, "--strategy", strategy, "--format", "json");

        assertThat(run.status()).isEqualTo(4);
        assertThat(run.json().get("reason").asText()).contains("ann is not told all the values");
    }

    @Test
    void aTaskThatLostStepsInTheSplitIsNotCalledUnsolvable() throws IOException {
        agent("all", """
                (:requirements :unfactored-privacy) (:predicates (giver ?a - agent) (:private ?a - agent (has ?a - agent)))
                (:action give :agent ?a - agent :parameters (?b - agent) :precondition (giver ?a) :effect (has ?b))""", "", "(:init (giver ann)) (:goal (has bob))");

        assertRefused(baton("solve", folder), "mix the secrets of two agents");
    }

    @Test
    void autoFindsAPrivateGoalThatOnlyAPeerCanMeet() throws IOException {
        String common = "(:shared-data (done) (calm)) (:global-goal (done))";
        agent("ann", WHERE + "(:action finish :effect (done))", "", common + "(:private-goal (calm))");
        agent("bob", WHERE + "(:action soothe :effect (calm))", "", common);

        assertThat(actions("auto")).containsExactlyInAnyOrder("finish", "soothe");
    }

    private void agent(String name, String domain, String objects, String problem) throws IOException {
        Files.writeString(
                folder.resolve("domain-" + name + ".pddl"),
                "(define (domain %s) (:types agent place thing client) %s)".formatted(name, domain));
        Files.writeString(
                folder.resolve("problem-" + name + ".pddl"),
                "(define (problem %s) (:domain %s) (:objects ann bob - agent x y - thing home vault - place %s) %s)"
                        .formatted(name, name, objects, problem));
    }

    private List<String> actions(String strategy) throws IOException {
        Run run = baton("solve", folder, "--strategy", strategy, "--format", "json");
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return run.json().findValuesAsText("action");
    }

    private static void assertRefused(Run run, String reason) {
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }
}

package dev.baton.manager.task.check;

import static dev.baton.manager.plan.validation.Tasks.role;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.RunOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaskChecksTest {
    private static final String DOMAIN = """
            (:types agent place - object town farm - place)
            (:predicates (fuel) (open ?p - place)) (:functions (van) - place)""";
    private static final String VAN = "((van) - place)";

    @Test
    void agentsMustAgreeOnASharedVariable() {
        assertThatThrownBy(
                        () -> check(agent("ann", VAN, "(= (van) york)", ""), agent("bob", VAN, "(= (van) dale)", "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ann and bob disagree about (van) in the initial state:"
                        + " ann says (= (van) York), and bob says (= (van) dale)");
    }

    @Test
    void likeNamesThatAreNotSharedMayDiffer() {
        assertThat(check(agent("ann", VAN, "(fuel)", "(fuel)"), agent("bob", VAN, "(not (fuel))", "(not (fuel))")))
                .isEmpty();
    }

    @Test
    void aValueMustNotBeExcluded() {
        Role ann = agent("ann", VAN, "(not (= (van) york))", "");

        assertThatThrownBy(() -> check(ann, agent("bob", VAN, "(= (van) york)", "")))
                .hasMessageContaining("ann says (not (= (van) York)), and bob says (= (van) York)");
        assertThat(check(ann, agent("bob", VAN, "(= (van) dale)", ""))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(fuel) (not (fuel))", "(= (van) york) (= (van) dale)", "(not (= (van) york)) (= (van) york)"})
    void anAgentMustAgreeWithItself(String init) {
        assertThatThrownBy(() -> check(agent("ann", VAN, init, "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("earlier fact");
    }

    @Test
    void inAClosedWorldOnlyAStatedDenialContradicts() {
        String domain = "(:requirements :factored-privacy) (:predicates (fuel))";
        Role ann = role("ann", domain, "(:init (fuel)) (:goal (fuel))");
        Role silent = role("bob", domain, "(:init) (:goal (fuel))");
        Role denying = role("bob", domain, "(:init (not (fuel))) (:goal (fuel))");

        assertThat(TaskChecks.run(List.of(ann, silent), false)).isEmpty();
        assertThatThrownBy(() -> TaskChecks.run(List.of(ann, denying), false))
                .hasMessageContaining("ann and bob disagree about (fuel)");
    }

    @Test
    void agentsMustAgreeOnTheGlobalGoal() {
        assertThatThrownBy(
                        () -> check(agent("ann", VAN, "", "(= (van) york)"), agent("bob", VAN, "", "(= (van) dale)")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ann and bob disagree about (van) in the global goal");
    }

    @Test
    void anImpossibleGoalThatAllAgreeOnIsLeftToTheSearch() {
        String both = "(= (van) york) (= (van) dale)";

        assertThat(check(agent("ann", VAN, "", both), agent("bob", VAN, "", both)))
                .isEmpty();
    }

    @Test
    void warnsOfVariablesThatAreNotSharedBack() {
        Role ann = agent("ann", "(open ?p - place)", "", "");

        assertThat(check(ann, agent("bob", "(open ?p - town)", "", "")))
                .singleElement()
                .asString()
                .startsWith("warning: one-way sharing: ann shares variables such as (open dale) with bob");
        assertThat(check(ann, agent("bob", "(open ?p - town) (open ?p - farm)", "", "")))
                .isEmpty();
    }

    @Test
    void tellsWhoSharesWhatWithWhom() {
        Role ann = agent("ann", "((van) - town) - bob (open ?p - place)", "", "");
        List<Role> roles = List.of(ann, agent("bob", VAN, "", ""), agent("cat", VAN, "", ""));
        LoadedTask task = new LoadedTask(List.of(), true, roles, false, List.of(), "", RunOptions.NONE);

        assertThat(Disclosure.of(ann, roles.stream().map(Role::agent).toList(), task))
                .isEqualTo(new Disclosure(
                        "ann",
                        Map.of(
                                List.of("bob"), List.of("(= (van) York)"),
                                List.of("bob", "cat"), List.of("(open {York dale})")),
                        List.of("fuel"),
                        List.of()));
    }

    private static Role agent(String name, String shared, String init, String goal) {
        return role(name, DOMAIN, """
                (:objects ann bob cat - agent York - town dale - farm)
                (:shared-data %s) (:init %s) (:global-goal (and %s))""".formatted(shared, init, goal));
    }

    private static List<String> check(Role... roles) {
        return TaskChecks.run(List.of(roles), true);
    }
}

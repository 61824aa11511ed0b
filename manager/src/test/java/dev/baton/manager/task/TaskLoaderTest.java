package dev.baton.manager.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.syntax.Limits;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskLoaderTest {
    private static final String PLAIN = "(:predicates (done))";
    private static final String FACTORED = "(:requirements :factored-privacy)";

    private final TaskFolder folder;
    private final TaskLoader loader = new TaskLoader(Limits.DEFAULT);

    TaskLoaderTest(@TempDir Path path) {
        folder = new TaskFolder(path);
    }

    private void agent(String name, String domain, String problem) {
        folder.domain("domain-" + name + ".pddl", "d", domain).problem("problem-" + name + ".pddl", "p", problem);
    }

    private AgentPaths paths(String name, String files) {
        return new AgentPaths(
                name,
                folder.path().resolve("domain-" + files + ".pddl"),
                folder.path().resolve("problem-" + files + ".pddl"));
    }

    @Test
    void oneAgentInThePapersDialectOpensTheWorld() {
        agent("ann", PLAIN, "(:goal (done))");
        agent("bob", PLAIN, "(:goal (done))");
        assertThat(folder.load().openWorld()).isFalse();

        agent("bob", PLAIN, "(:global-goal (done))");
        assertThat(folder.load().openWorld()).isTrue();
    }

    @Test
    void marksOfMaPddlWinOverObjectValuedFunctionsAlone() {
        agent("ann", PLAIN + "(:functions (f) - object)", "(:goal (done))");
        assertThat(folder.load().openWorld()).isTrue();

        agent("bob", FACTORED + PLAIN, "(:goal (done))");
        assertThat(folder.load().openWorld()).isFalse();
    }

    @Test
    void agentsMayNotMixTwoWaysOfSayingWhatIsPrivate() {
        agent("ann", PLAIN, "(:global-goal (done))");
        agent("bob", FACTORED + PLAIN, "(:goal (done))");

        assertThat(folder.errors())
                .contains("problem-ann.pddl:2:1", "domain-bob.pddl uses MA-PDDL's `:factored-privacy`");
    }

    @Test
    void aGoalMustBeOneThatSomeAgentHasAndCanState() {
        agent("ann", FACTORED + PLAIN, "(:goal (and (done) (weighed)))");
        agent("bob", "(:predicates (done) (:private (weighed)))", "(:goal (WEIGHED))");
        assertThat(folder.load().world()).map(role -> role.goals().size()).containsExactly(1, 1);

        agent("bob", "(:predicates (done) (:private (weighed)))", "(:goal (done))");
        assertThat(folder.errors()).contains("problem-ann.pddl:2:21: error: no agent that has this goal can state it");
    }

    @Test
    void aMisspeltGoalOfALoneAgentIsAnError() {
        agent("ann", PLAIN, "(:goal (dome))");

        assertThat(folder.errors()).contains("error: unknown predicate `dome`; did you mean `done`?");
    }

    @Test
    void aTaskNeedsAGoal() {
        agent("ann", PLAIN, "(:init)");

        assertThat(folder.errors()).contains("the task has no goal");
    }

    @Test
    void aCommonPredicateMustBeDeclaredAlike() {
        agent("ann", FACTORED + PLAIN, "(:goal (done))");
        agent("bob", FACTORED + "(:predicates (done ?x))", "");

        assertThat(folder.errors())
                .containsOnlyOnce("`done` is a predicate of arity 0 here, but a predicate of arity 1");
    }

    @Test
    void sharingWithNoAgentOfTheTaskIsAWarning() {
        agent("ann", PLAIN, "(:shared-data (done) - bobb) (:global-goal (done))");
        agent("bob", PLAIN, "(:shared-data (done) - ann) (:global-goal (done))");

        assertThat(folder.load().warnings())
                .singleElement()
                .asString()
                .contains("`bobb` is no agent", "did you mean `bob`?");
    }

    @Test
    void theErrorsOfAllAgentsComeTogetherAndThoseOfACommonDomainOnce() {
        folder.domain("d.pddl", "d", PLAIN + "(:action a :effect (dome))")
                .problem("problem-ann.pddl", "p", "(:global-goal (done 1))")
                .problem("problem-bob.pddl", "p", "(:global-goal (done 2))");

        assertThat(folder.errors()).containsOnlyOnce("d.pddl:2").contains("problem-ann.pddl:2", "problem-bob.pddl:2");
    }

    @Test
    void namedAgentsAreInOrderHoweverTheyAreGiven() {
        agent("x", PLAIN, "(:goal (done))");

        assertThat(loader.agents(List.of(paths("Zoe", "x"), paths("ann", "x"))).agents())
                .map(AgentFiles::name)
                .containsExactly("ann", "Zoe");
        assertThatThrownBy(() -> loader.agents(List.of(paths("Ann", "x"), paths("ann", "x"))))
                .hasMessageContaining("two agents are called `ann`");
        assertThatThrownBy(() -> loader.agents(List.of(paths("@manager", "x")))).hasMessageContaining("start with `@`");
    }

    @Test
    void aPairOfFilesIsADomainAndThenAProblem() {
        agent("ann", PLAIN, "(:goal (done))");
        AgentPaths ann = paths("ann", "ann");

        assertThat(loader.files(ann.domain(), ann.problem()).agents())
                .map(AgentFiles::name)
                .containsExactly("ann");
        assertThatThrownBy(() -> loader.files(ann.problem(), ann.domain()))
                .hasMessageContaining("give the domain file first");
        assertThatThrownBy(() -> loader.files(ann.domain(), folder.path().resolve("gone")))
                .hasMessageContaining("no such file");
    }

    @Test
    void tooManyAgentsNameTheOption() {
        agent("ann", PLAIN, "(:goal (done))");
        agent("bob", PLAIN, "(:goal (done))");

        assertThat(folder.errors(new Limits(1000, 10, 1, 1, 1))).contains("2 agents", "limit of 1", "--max-agents");
    }
}

package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static dev.baton.manager.solve.planning.Cast.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.solve.Team;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** In each task bob can do the job, and ann has a wish. */
class PrivateGoalsTest {
    private static final String SHARED = "(done) (quiet) (ready)";
    private static final String PROBLEM = problem(SHARED, "(not (done)) (quiet)", "(done)");
    private static final String WORK = action("work", "(not (done))", "(done) (not (quiet))");

    @TempDir
    Path folder;

    @BothStrategies
    void oneThatTakesFurtherStepsIsMet(Strategy strategy) {
        Team team = task("(clean)", action("soak", "", "(wet)") + action("wash", "(wet)", "(clean)"), WORK);

        assertThat(team.steps(strategy)).containsExactlyInAnyOrder("work", "soak", "wash");
        assertThat(isMet(team, strategy)).isTrue();
    }

    @BothStrategies
    void oneThatMustBeMetBeforeTheJobIsDoneIsMet(Strategy strategy) {
        Team team = task("(clean)", action("wash", "(quiet)", "(clean)"), WORK);

        assertThat(team.steps(strategy)).containsExactly("wash", "work");
    }

    @BothStrategies
    void oneThatNeedsAnotherRouteToTheGoalIsMet(Strategy strategy) {
        Team team =
                task("(quiet)", "", WORK + action("prepare", "", "(ready)") + action("tiptoe", "(ready)", "(done)"));

        assertThat(team.steps(strategy)).containsExactly("prepare", "tiptoe");
        assertThat(isMet(team, strategy)).isTrue();
    }

    @BothStrategies
    void oneThatNoActionLeadsToIsGivenUp(Strategy strategy) {
        Team team = task("(clean)", action("wash", "(wet)", "(clean)"), WORK);

        assertThat(team.steps(strategy)).containsExactly("work");
        assertThat(isMet(team, strategy)).isFalse();
    }

    @BothStrategies
    void oneThatConflictsWithTheGlobalGoalIsGivenUp(Strategy strategy) {
        Team team = task("(quiet)", action("undo", "(done)", "(quiet) (not (done))"), WORK);

        assertThat(team.steps(strategy)).containsExactly("work");
        assertThat(isMet(team, strategy)).isFalse();
    }

    private Team task(String wish, String annsActions, String bobsActions) {
        return new Cast(folder, SHARED + " (wet) (clean)")
                .agent("ann", PROBLEM + "(:private-goal " + wish + ")", annsActions)
                .agent("bob", PROBLEM, bobsActions)
                .team();
    }

    private static boolean isMet(Team team, Strategy strategy) {
        return team.verdictOn(team.plan(strategy)).privateGoals().get(0).met();
    }
}

package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.manager.task.TaskLoader;
import dev.baton.schema.Assignment;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlugInsTest {
    private static final int ROUNDS = 2_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"annDecides, Bob", "bobDecides, Ann"})
    void theRuleDecidesAmongWhatTheUtilityPrefers(String rule, String worker) {
        Team team = chores();

        PartialOrderPlan plan = team.planFrom(reports(team, "lazy", rule));

        assertThat(plan.steps()).extracting(PartialOrderPlan.Step::agent).containsExactly(worker, worker);
    }

    @Test
    void aMetricOnTimeDoesNotKeepThemOut() {
        Team team = chores("(:metric minimize (total-time))");

        assertThat(team.planFrom(reports(team, "lazy", "annDecides")).steps())
                .extracting(PartialOrderPlan.Step::agent)
                .containsExactly("Bob", "Bob");
    }

    @ParameterizedTest
    @ValueSource(strings = {"private-goals", "relay", "one-coin", "one-way-sharing", "either-goal", "already-solved"})
    void plugInsDoNotChangeWhetherThereIsAPlan(String name) throws IOException {
        Path task = Path.of("src/test/resources/semantics", name);
        Team team = new Team(new TaskLoader(Limits.DEFAULT).folder(task), 0);

        List<Report> reports = reports(team, "lazy", "runnerUp");

        if (Files.readString(task.resolve("expected.txt")).startsWith("solved")) {
            team.planFrom(reports);
        } else {
            assertThat(reports).extracting(Report::getOutcome).containsOnly(Outcome.UNSOLVABLE);
        }
    }

    @Test
    void aUtilityIsShownOnlyWhatItsAgentKnows() {
        String problem = "(:shared-data (baked) (served)) (:init) (:global-goal (served))";
        Team team = new InlineTask(folder)
                .agent(
                        "Ann",
                        "(:predicates (spiced) (baked) (served))"
                                + action("spice", "", "(spiced)")
                                + action("bake", "(spiced)", "(baked)"),
                        problem)
                .agent("Bob", "(:predicates (baked) (served))" + action("serve", "(baked)", "(served)"), problem)
                .team();

        assertThat(refusal(team, "telltale", null))
                .contains("[0 Ann -[] [][], 1 Ann -[] [][(baked)], 2 Bob serve[] [(baked)][(served)]] open []");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            idle      |        | has no utility function `idle`, only Lazy, Telltale, Undecided
                      | lot    | has no voting rule `lot`
            undecided |        | it rated a plan NaN
                      | rigged | it chose [4711]
            """)
    void aMissingOrFaultyPlugInIsNamed(String utility, String rule, String complaint) {
        assertThat(refusal(chores(), utility, rule)).contains(complaint);
    }

    private Team chores() {
        return chores("");
    }

    private Team chores(String metric) {
        String domain = "(:predicates (washed) (dried))" + action("wash", "", "(washed)")
                + action("dry", "(washed)", "(dried)");
        String problem = "(:shared-data (washed) (dried)) (:init) (:global-goal (dried))" + metric;
        return new InlineTask(folder)
                .agent("Ann", domain, problem)
                .agent("Bob", domain, problem)
                .team();
    }

    private static List<Report> reports(Team team, String utility, String rule) {
        return new Router(roles(team, utility, rule), 0).run(ROUNDS).reports();
    }

    private static String refusal(Team team, String utility, String rule) {
        Report report = reports(team, utility, rule).get(0);
        assertThat(report.getOutcome()).isEqualTo(Outcome.REFUSED);
        return report.getReason();
    }

    private static List<Assignment> roles(Team team, String utility, String rule) {
        List<Assignment> roles = team.assignments(Strategy.REFINE);
        for (Assignment role : roles) {
            role.put("utility", utility);
            role.put("votingRule", rule);
        }
        return roles;
    }
}

package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static dev.baton.manager.solve.planning.Cast.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.network.ImprovementCutoff;
import dev.baton.manager.network.local.LocalNetwork;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.schema.Assignment;
import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How work is spread in a first plan, and what comes of improving it. */
@Timeout(120)
class PlanQualityTest {
    private static final long AN_HOUR = Duration.ofHours(1).toMillis();

    @AutoClose
    private static final LocalNetwork NETWORK = LocalNetwork.start();

    @TempDir
    Path folder;

    @Test
    void agentsThatCanDoTheSameShareTheWork() {
        PartialOrderPlan plan = chores(12).plan(Strategy.FORWARD);

        assertThat(plan.steps()).extracting(PartialOrderPlan.Step::agent).contains("ann", "bob", "cat");
        assertThat(plan.timeSteps()).isLessThanOrEqualTo(plan.steps().size() / 2);
    }

    @Test
    void improvingFindsACheaperPlanThoughItIsLonger() {
        Team team = ferryOrFootpath();
        assertThat(team.verdictOn(team.plan(Strategy.FORWARD)).cost()).isEqualByComparingTo("11");

        PartialOrderPlan improved = team.improving(until(200)).plan(Strategy.FORWARD);

        assertThat(team.verdictOn(improved).cost()).isEqualByComparingTo("7");
    }

    @Test
    void ofEquallyCheapPlansImprovingTakesTheShortest() {
        PartialOrderPlan plan = chores(6).improving(until(300)).plan(Strategy.FORWARD);

        assertThat(plan.steps()).hasSize(6);
        assertThat(plan.timeSteps()).isEqualTo(2);
    }

    @Test
    void improvingEndsByItselfWhereNothingIsLeftToGain() {
        Transcript run = ferryOrFootpath().improving(until(Integer.MAX_VALUE)).run(Strategy.FORWARD);

        assertThat(run.reports().get(0).getRounds()).isLessThan(500);
    }

    @Test
    void improvingGivesUpNoPrivateGoalForACheaperPlan() {
        String goal = "(:private-goal (tidy))";
        Team team = new Cast(folder, "(done) (tidy)")
                .agent("ann", problem("(done)", "", "(done)") + goal, action("sweep", "", "(tidy)"))
                .agent("bob", problem("(done)", "", "(done)"), action("work", "", "(done)"))
                .team();

        assertThat(team.improving(until(100)).steps(Strategy.FORWARD)).containsExactlyInAnyOrder("sweep", "work");
    }

    @ParameterizedTest
    @MethodSource("dev.baton.manager.solve.planning.PrivacyTest#tasksAndStrategies")
    void anImprovedPlanIsValidAndNoWorse(SecretTasks task, Strategy strategy) {
        Team team = task.in(folder);
        Transcript first = team.run(strategy);

        PartialOrderPlan improved =
                team.improving(until(first.reports().get(0).getRounds() + 30)).plan(strategy);

        assertThat(team.verdictOn(improved).cost())
                .isLessThanOrEqualTo(
                        team.verdictOn(team.planFrom(first.reports())).cost());
    }

    @Test
    void theRoundsOfATimedRunRepeatIt() {
        Team team = chores(12);
        List<Report> reports =
                brokered(team.improving(new ImprovementBudget(200L, null, null)).assignments(Strategy.FORWARD));

        Transcript repeated = team.improving(until(reports.get(0).getRounds())).run(Strategy.FORWARD);

        assertThat(repeated.reports()).isEqualTo(reports);
    }

    @Test
    void agentsHandInTheirPlanAheadOfTheTimeLimit() {
        Team team = chores(24).improving(new ImprovementBudget(AN_HOUR, null, null));
        List<Assignment> nearTheLimit = team.assignments(Strategy.FORWARD).stream()
                .map(role -> ImprovementCutoff.leftIn(role, Optional.of(Duration.ofSeconds(1))))
                .toList();

        assertThat(team.planFrom(brokered(nearTheLimit)).steps()).hasSize(24);
    }

    private static List<Report> brokered(List<Assignment> roles) {
        Ending ending = NETWORK.run(roles, Optional.empty(), progress -> {}).ending();
        assertThat(ending.reports()).as("%s", ending).isNotEmpty();
        return ending.reports();
    }

    private static ImprovementBudget until(int round) {
        return new ImprovementBudget(null, round, null);
    }

    /** Three agents, any of whom can do any chore, one at a time.  */
    private Team chores(int count) {
        List<String> chores = IntStream.range(0, count).mapToObj(i -> "c" + i).toList();
        String names = String.join(" ", chores);
        String domain = """
                (:types chore agent) (:constants ann bob cat - agent bed %s - chore)
                (:predicates (done ?c - chore) ) (:functions (last) - chore)
                (:action do :parameters (?c - chore) :precondition ()
                  :effect (and (done ?c) (assign (last) ?c)))""".formatted(names);
        String goal = chores.stream().map("(done %s)"::formatted).collect(Collectors.joining());
        InlineTask task = new InlineTask(folder);
        for (String agent : List.of("ann", "bob", "cat")) {
            task.agent(agent, domain, problem("(done ?c - chore)", "(= (last) bed)", goal));
        }
        return task.team();
    }

    /** Ann's ferry costs 10. Her footpath has six stretches that cost 1 each. Bob greets her at the far end for 1. */
    private Team ferryOrFootpath() {
        String start = "(:predicates (at0) (at1) (at2) (at3) (at4) (at5) (at6) (met)) (:functions (total-cost))";
        String footpath = IntStream.range(0, 6)
                .mapToObj(i -> move("walk" + i, i, i + 1, 1))
                .collect(Collectors.joining());
        String problem = problem("(at6) (met)", "%s (= (total-cost) 0)", "(met)") + "(:metric minimize (total-cost))";
        return new InlineTask(folder)
                .agent("ann", start + footpath + move("ferry", 0, 6, 10), problem.formatted("(at0)"))
                .agent(
                        "bob",
                        start + action("greet", "(at6)", "(met) (increase (total-cost) 1)"),
                        problem.formatted(""))
                .team();
    }

    private static String move(String name, int from, int to, int cost) {
        return action(
                name,
                "(at%d)".formatted(from),
                "(not (at%d)) (at%d) (increase (total-cost) %d)".formatted(from, to, cost));
    }
}

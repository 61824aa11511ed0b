package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.task.diagnosis.Diagnosis;
import dev.baton.manager.trace.Traces;
import dev.baton.manager.trace.audit.Leak;
import dev.baton.schema.Envelope;
import dev.baton.schema.Goals;
import dev.baton.schema.Levels;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The porter declares the baker's private predicate and oven in public, only to state their common goal. */
class GoalsOnSecretsTest {
    private static final String KNEAD = action("knead", "", "(kneaded baker)");

    @TempDir
    Path folder;

    private InlineTask bakery(String bakersActions, String bakersGoal, String portersGoal) {
        return new InlineTask(folder)
                .agent(
                        "baker",
                        "(:predicates (open) (hot ?x) (rested ?x) (:private (kneaded ?s)))" + bakersActions,
                        "(:objects baker porter (:private oven)) (:init) (:goal (and " + bakersGoal + "))")
                .agent(
                        "porter",
                        "(:predicates (open) (hot ?x) (kneaded ?s) (:private (rested ?s)))"
                                + action("unlock", "", "(open)") + action("rest", "", "(rested porter)"),
                        "(:objects baker porter oven) (:init) (:goal (and " + portersGoal + "))");
    }

    private Team common(String bakersActions, String goal) {
        return bakery(bakersActions, goal, goal).team();
    }

    @BothStrategies
    void theOwnerMeetsTheGoalAndTellsNoSecret(Strategy strategy) {
        Team team =
                common(KNEAD + action("heat", "(open)", "(hot oven)"), "(kneaded baker) (hot oven) (rested porter)");

        assertThat(team.steps(strategy)).containsExactlyInAnyOrder("knead", "unlock", "heat", "rest");
        assertThat(team.task().warnings()).isEmpty();
        assertThat(Diagnosis.warnings(team.task())).isEmpty();
        assertThat(audit(team, strategy, team.run(strategy))).isEmpty();
    }

    @BothStrategies
    void compoundAndNegativeGoalsAreTheOwnersToo(Strategy strategy) {
        String actions = action("mix", "", "(kneaded baker) (hot baker)") + action("heat", "", "(hot baker)");

        assertThat(common(KNEAD, "(or (kneaded baker) (hot porter))").steps(strategy))
                .containsExactly("knead");
        assertThat(common(KNEAD, "(imply (open) (kneaded baker)) (open)").steps(strategy))
                .containsExactlyInAnyOrder("knead", "unlock");
        assertThat(common(actions, "(hot baker) (not (kneaded baker))").steps(strategy))
                .containsExactly("heat");
    }

    @BothStrategies
    void eachInstanceOfAQuantifiedGoalGoesToItsOwner(Strategy strategy) {
        String objects = "(:objects ann bob - cook eve) (:init)";
        InlineTask task = new InlineTask(folder);
        for (String cook : List.of("ann", "bob")) {
            task.agent(
                    cook,
                    "(:types cook) (:predicates (:private (done ?c)))"
                            + action("work-" + cook, "", "(done " + cook + ")"),
                    objects + "(:goal (forall (?c - cook) (done ?c)))");
        }
        task.agent("eve", "(:types cook) (:predicates (done ?c))", objects + "(:goal (forall (?x - cook) (done ?x)))");

        assertThat(task.team().steps(strategy)).containsExactlyInAnyOrder("work-ann", "work-bob");
    }

    @Test
    void theValidatorHoldsAPlanToTheOwnersFact() {
        Team team = common(KNEAD, "(kneaded baker)");
        PartialOrderPlan other = common(KNEAD, "(open)").plan(Strategy.AUTO);

        assertThatThrownBy(() -> team.verdictOn(other))
                .hasMessageContaining("(kneaded baker) does not hold at the end for baker");
    }

    @Test
    void theValidatorHoldsAPlanToTheOtherPartsOfAGoalThatIsPartlyAPeers() {
        Team team = bakery(KNEAD, "(kneaded baker)", "(kneaded baker) (open)").team();
        PartialOrderPlan other = common(KNEAD, "(kneaded baker)").plan(Strategy.AUTO);

        assertThatThrownBy(() -> team.verdictOn(other)).hasMessageContaining("(open) does not hold at the end");
    }

    @Test
    void whatTheOwnerCannotDoIsBlamedOnIt() {
        Team team = common(action("knead", "(hot baker)", "(kneaded baker)"), "(kneaded baker)");

        assertThat(team.run(Strategy.AUTO).outcome()).contains(Outcome.UNSOLVABLE);
        assertThat(Diagnosis.whyNoPlan(team.task().agents(), false).orElseThrow())
                .contains("out of reach for baker,", "(hot baker)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(kneaded baker)",
                "(not (kneaded baker))",
                "(or (open) (kneaded baker))",
                "(hot oven)",
                "(not (hot oven))",
                "(or (open) (hot oven))"
            })
    void aGoalThatItsOwnerLacksIsRefused(String goal) {
        assertThatThrownBy(bakery(KNEAD + action("heat", "", "(hot baker) (hot oven)"), "", goal)::team)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("add it to baker's goal");
    }

    @Test
    void aGoalThatAlsoReadsAsAPublicOneIsWarnedOfAndNeverDisproved() {
        String domain = "(:predicates (hot ?x) (owns ?x))"
                + "(:action heat :parameters (?x) :precondition (owns ?x) :effect (hot ?x))";
        Team team = new InlineTask(folder)
                .agent(
                        "baker",
                        "(:requirements :factored-privacy)" + domain,
                        "(:objects (:private oven)) (:init (owns oven)) (:goal (hot oven))")
                .agent(
                        "porter",
                        "(:requirements :factored-privacy)" + domain,
                        "(:objects oven) (:init) (:goal (hot oven))")
                .team();

        assertThat(team.task().warnings()).singleElement().asString().contains("private ones for baker");
        assertThat(team.task().narrowed()).isTrue();
    }

    @Test
    void aGoalThatNeedsTheSecretsOfBothIsRefused() {
        assertThatThrownBy(() -> common(KNEAD, "(or (kneaded baker) (rested porter))"))
                .hasMessageContaining("split it into a goal for each agent");
    }

    @Test
    void agentsThatShareAPrivatePredicateCannotDisproveAGoalThatMixesTheirFacts() {
        assertThat(cooks("(or (done ann) (done bob))").team().task().narrowed()).isTrue();
        assertThat(cooks("(exists (?c) (done ?c))").team().task().narrowed()).isTrue();
        assertThat(cooks("(forall (?c) (done ?c))").team().task().narrowed()).isFalse();
        assertThat(outcomes(cooks("(or (done ann) (done bob))").residents())).contains(Outcome.LIMIT);
        assertThatThrownBy(cooks("(or (not (done ann)) (not (done bob)))")::team)
                .hasMessageContaining("cannot judge this goal");
    }

    @Test
    void residentsSettleACommonGoalAmongThemselves() {
        String goal = "(kneaded baker)";

        assertThat(outcomes(bakery(KNEAD, goal, goal).residents())).containsOnly(Outcome.SOLVED);
        assertThat(outcomes(bakery("", goal, goal).residents())).containsOnly(Outcome.UNSOLVABLE);
        assertThat(outcomes(bakery("", "(hot baker)", "(hot baker)").residents()))
                .containsOnly(Outcome.UNSOLVABLE);
    }

    @Test
    void aGoalThatAResidentLacksIsNeitherDisprovedNorAWayToTestItsSecret() {
        List<Transcript> runs = Stream.of(KNEAD, "")
                .map(actions -> new Router(
                                bakery(actions, "", "(kneaded baker)")
                                        .residents()
                                        .amongResidents(Strategy.AUTO),
                                0)
                        .run(10))
                .toList();

        assertThat(runs.get(0).reports().get(1).getOutcome()).isEqualTo(Outcome.LIMIT);
        assertThat(runs.get(0).reports().get(1).getReason()).contains("not proved", "(kneaded baker)");
        assertThat(runs.get(0).reports()).isEqualTo(runs.get(1).reports());
        assertThat(runs.get(0).sent())
                .noneMatch(envelope -> envelope.getBody() instanceof Levels levels
                        && !levels.getClaims().isEmpty());
    }

    @Test
    void aCompoundGoalOnAResidentsObjectIsNotDisproved() {
        String goal = "(or (hot oven) (hot porter))";
        String actions = action("heat", "", "(hot baker) (hot oven)");

        assertThat(outcomes(bakery(actions, "", goal).residents())).contains(Outcome.LIMIT);
        assertThat(outcomes(bakery(actions, goal, goal).residents())).containsOnly(Outcome.SOLVED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(not (kneaded baker))", "(not (hot oven))"})
    void aNegativeGoalThatNoResidentIsKnownToJudgeIsWarnedOf(String goal) {
        String actions = KNEAD + action("heat", "", "(hot baker) (hot oven)");
        List<Report> reports = new Router(bakery(actions, "", goal).residents().amongResidents(Strategy.AUTO), 0)
                .run(100)
                .reports();

        assertThat(reports.get(1).getWarnings())
                .singleElement()
                .asString()
                .contains(goal + " may be about a peer's private facts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(kneaded baker)", "(hot oven)", "(or (hot oven) (not (open)))"})
    void theAuditFindsAQuestionAboutASecretAndAClaimOnAForeignGoal(String goal) {
        Team team = common(KNEAD + action("heat", "", "(hot oven)"), goal);
        Transcript run = team.run(Strategy.AUTO);
        long secret = Conjunct.of(team.task().world().get(0)).get(0).fingerprint();
        for (Envelope envelope : run.sent()) {
            if (envelope.getBody() instanceof Goals goals) {
                goals.put("questions", List.of(envelope.getSender() == 0 ? secret : secret + 1));
            }
        }

        assertThat(audit(team, Strategy.AUTO, run).stream().map(Leak::what))
                .contains("the fingerprint of a goal", "that it answers for a peer's goal");
    }

    private InlineTask cooks(String goal) {
        String problem = "(:objects ann bob) (:init) (:goal " + goal + ")";
        String predicates = "(:predicates (:private (done ?c)))";
        return new InlineTask(folder)
                .agent("ann", predicates + action("work", "", "(done ann)"), problem)
                .agent("bob", predicates, problem);
    }

    private static List<Outcome> outcomes(Team residents) {
        return residents.runAsResidents().stream().map(Report::getOutcome).toList();
    }

    private List<Leak> audit(Team team, Strategy strategy, Transcript run) {
        return Traces.audit(Traces.record(folder.resolve("run.trace"), team.assignments(strategy), run), team.task())
                .leaks();
    }
}

package dev.baton.manager.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.task.check.TaskChecks;
import dev.baton.schema.Report;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whoever has all the files, and resident agents among themselves, notice the same disagreements. */
class StaleFactsTest {
    private static final String ACTIONS = """
            (:predicates (at ?o ?p) (in ?o ?v) (idle ?v) (busy ?v) (seen ?o ?p) (wheat) (flour) (:private (holds ?o)))
            (:action load :parameters (?o ?p ?v) :precondition (at ?o ?p) :effect (and (not (at ?o ?p)) (in ?o ?v)))
            (:action unload :parameters (?o ?p ?v) :precondition (in ?o ?v) :effect (and (not (in ?o ?v)) (at ?o ?p) (seen ?o ?p)))
            (:action lift :parameters (?o ?p) :precondition (at ?o ?p) :effect (and (not (at ?o ?p)) (holds ?o)))
            (:action drop :parameters (?o ?p) :precondition (holds ?o) :effect (and (not (holds ?o)) (at ?o ?p)))
            (:action hire :parameters (?v) :precondition (idle ?v) :effect (and (not (idle ?v)) (busy ?v)))
            (:action free :parameters (?v) :precondition (busy ?v) :effect (and (not (busy ?v)) (idle ?v)))
            (:action grind :precondition (wheat) :effect (and (not (wheat)) (flour)))
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"(at box rome), (at box oslo)", "(at box rome), (in box van)", "(idle van), (busy van)"})
    void oneThingInTwoConditionsIsWarnedOfOnce(String anns, String bobs) {
        assertThat(warnings(anns, bobs))
                .singleElement()
                .asString()
                .contains("warning: ann and bob disagree", "ann says " + anns + ", and bob says " + bobs);
    }

    @ParameterizedTest
    @CsvSource({
        "(at box rome), (at box rome)",
        "(at box rome), ''",
        "(at box rome), (at van oslo)",
        "(at box rome) (at box oslo), (at box oslo)",
        "(seen box rome), (seen box oslo)",
        "(idle van), (busy box)",
        "(wheat), (flour)"
    })
    void factsThatGoTogetherAreNot(String anns, String bobs) {
        assertThat(warnings(anns, bobs)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(holds box)", "(at box hideout)"})
    void aPrivateFactIsNeverQuoted(String anns) {
        assertThat(warnings(anns, "(at box oslo)")).isEmpty();
    }

    @Test
    void whatResidentsShareOnlyWithEachOtherStaysInTheirLogs() {
        String domain = ACTIONS.replace("(:private (holds ?o))", "(holds ?o)");
        String problem = "(:objects box rome oslo) (:shared-data (at ?o ?p)) (:init (at box %s)) (:global-goal (and))";
        Team team = new InlineTask(folder)
                .agent("ann", domain, problem.formatted("rome"))
                .agent("bob", domain, problem.formatted("oslo"))
                .team();

        List<Report> reports = team.runAsResidents();

        assertThat(TaskChecks.run(team.task().world(), true))
                .singleElement()
                .asString()
                .contains("(at box oslo)");
        assertThat(reports.toString()).doesNotContain("box");
        assertThat(Reports.warnings(reports, List.of("ann", "bob")))
                .hasSize(2)
                .allMatch(text -> text.endsWith("see its log"));
    }

    private List<String> warnings(String anns, String bobs) {
        String problem = "(:objects box van rome oslo (:private hideout)) (:init %s) (:goal (and))";
        Team team = new InlineTask(folder)
                .agent("ann", ACTIONS, problem.formatted(anns))
                .agent("bob", ACTIONS, problem.formatted(bobs))
                .team();
        List<String> checked = TaskChecks.run(team.task().world(), false);

        assertThat(Reports.warnings(team.runAsResidents(), List.of("ann", "bob")))
                .isEqualTo(checked);
        return checked;
    }
}

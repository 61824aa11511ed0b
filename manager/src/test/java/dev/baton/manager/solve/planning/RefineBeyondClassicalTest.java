package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ann bakes and Bob packs, with fixed durations and prices. */
class RefineBeyondClassicalTest {
    private static final String HEAD = """
            (:requirements :durative-actions :numeric-fluents :timed-initial-literals :derived-predicates :conditional-effects
              :preferences :constraints :factored-privacy)
            (:predicates (baked) (packed) (labelled) (hot) (:private (idle) (proud))) (:functions (spent) (:private (wage)))
            """;

    private static final String BAKE = """
            (:durative-action bake :parameters () :duration (= ?duration (* 10 (wage)))
              :condition (and (at start (idle)) (at start (> (wage) 1)))
              :effect (and (at start (not (idle))) (at end (idle)) (at end (baked)) (at end (increase (spent) (wage)))))
            """;

    private static final String PACK = """
            (:durative-action rush :parameters () :duration (= ?duration 1)
              :condition (over all (idle)) :effect (and (at start (not (idle))) (at end (packed))))
            (:durative-action pack :parameters () :duration (= ?duration 4)
              :condition (over all (baked))
              :effect (and (at end (packed)) (when (at end (labelled)) (at end (increase (spent) 100)))))
            (:action label :parameters () :precondition (and) :effect (and (labelled) (increase (spent) 1)))
            """;

    private static final String PROBLEM = """
            (:init (idle) (= (spent) 0) (= (wage) 3)) (:goal (and (packed) (labelled))) (:metric minimize (+ (total-time) (spent)))
            """;

    @TempDir
    Path folder;

    @Test
    void fixedDurationsAreScheduledAndPricesCounted() {
        Team team = team("", PROBLEM);
        List<Report> reports = team.run(Strategy.REFINE).reports();
        PartialOrderPlan plan = team.planFrom(reports);
        List<PlanPart> parts =
                reports.stream().map(report -> (PlanPart) report.getResult()).toList();

        assertThat(parts).extracting(PlanPart::getStrategy).containsOnly(Strategy.REFINE);
        assertThat(plan.steps())
                .extracting(PartialOrderPlan.Step::action)
                .containsExactlyInAnyOrder("bake", "pack", "label");
        assertThat(plan.makespan().orElseThrow()).isBetween(new BigDecimal("34"), new BigDecimal("34.002"));
        assertThat(parts.stream()
                        .mapToDouble(part -> part.getMetric().getValue())
                        .sum())
                .isCloseTo(team.verdictOn(plan).quality().metric().orElseThrow().doubleValue(), offset(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numbers that actions change | (:action raise :parameters () :precondition (and) :effect (increase (wage) 1)) | |
            derived predicates          | (:derived (proud) (baked)) | |
            single steps                | (:durative-action heat :parameters () :duration (= ?duration 2) :condition (and) :effect (and (at start (hot)) (at end (not (hot))))) | |
            timed literals              | | (idle)       | (idle) (at 5 (hot))
            deadlines                   | | (:metric     | (:constraints (within 99 (baked))) (:metric
            preferences                 | | (labelled))) | (labelled) (preference p (baked))))
            """)
    void whatOneAgentHasBeyondItsScopeIsRefusedByName(String name, String more, String old, String replacement) {
        Team team = team(Objects.toString(more, ""), old == null ? PROBLEM : PROBLEM.replace(old, replacement));

        assertThat(team.run(Strategy.REFINE).reports()).isNotEmpty().allSatisfy(report -> {
            assertThat(report.getOutcome()).isEqualTo(Outcome.REFUSED);
            assertThat(report.getReason()).contains(name, "use the strategy forward");
        });
    }

    @Test
    void aClassicalTaskWithAMetricOnTimeIsRefinedAndImproved() {
        String head = "(:requirements :factored-privacy) (:predicates (baked) (packed))";
        String problem = "(:init) (:goal (packed)) (:metric minimize (total-time))";
        Team team = new InlineTask(folder)
                .agent("ann", head + action("bake", "", "(baked)"), problem)
                .agent("bob", head + action("pack", "(baked)", "(packed)"), problem)
                .team();

        assertThat(team.steps(Strategy.REFINE)).containsExactly("bake", "pack");
        assertThat(team.improving(new ImprovementBudget(null, 20, null)).steps(Strategy.REFINE))
                .containsExactly("bake", "pack");
    }

    @Test
    void inAClassicalTaskACostFunctionIsOneByItsNameEvenIfPrivate() {
        String head =
                "(:requirements :factored-privacy :action-costs) (:predicates (baked) (packed)) (:functions (total-cost) (:private (toll)))";
        Team team = new InlineTask(folder)
                .agent(
                        "ann",
                        head + action("bake", "", "(baked) (increase (total-cost) (toll))"),
                        "(:init) (:goal (packed))")
                .agent(
                        "bob",
                        head + action("pack", "(baked)", "(packed) (increase (total-cost) (toll))"),
                        "(:init (= (toll) 5)) (:goal (packed))")
                .team();

        assertThat(team.verdictOn(team.plan(Strategy.REFINE)).cost()).isEqualByComparingTo("10");
    }

    private Team team(String moreOfAnns, String annsProblem) {
        return new InlineTask(folder)
                .agent("ann", HEAD + BAKE + moreOfAnns, annsProblem)
                .agent("bob", HEAD + PACK, PROBLEM)
                .team();
    }
}

package dev.baton.manager.solve.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Carriers on one road of six stops, each with a van, a speed, a price and a tank that only the first stop fills. */
class AuctionTest {
    private static final String DOMAIN = """
            (:requirements :typing :durative-actions :numeric-fluents :preferences :constraints :factored-privacy)
            (:types stop box)
            (:predicates (at ?b - box ?s - stop) (road ?a ?b - stop) (:private (van ?s - stop) (aboard ?b - box) (pump ?s - stop)))
            (:functions (total-cost) (:private (fuel) (tank) (minutes) (price)))
            (:durative-action drive :parameters (?a ?b - stop) :duration (= ?duration (minutes))
              :condition (and (at start (van ?a)) (at start (road ?a ?b)) (at start (>= (fuel) 1)))
              :effect (and (at start (not (van ?a))) (at end (van ?b)) (at start (decrease (fuel) 1))
                           (at end (increase (total-cost) (price)))))
            (:durative-action fill :parameters (?s - stop) :duration (= ?duration 1)
              :condition (and (over all (van ?s)) (at start (pump ?s))) :effect (at end (assign (fuel) (tank))))
            (:durative-action load :parameters (?b - box ?s - stop) :duration (= ?duration 1)
              :condition (and (over all (van ?s)) (at start (at ?b ?s)))
              :effect (and (at start (not (at ?b ?s))) (at end (aboard ?b))))
            (:durative-action unload :parameters (?b - box ?s - stop) :duration (= ?duration 1)
              :condition (and (over all (van ?s)) (at start (aboard ?b)))
              :effect (and (at start (not (aboard ?b))) (at end (at ?b ?s))))
            """;

    private static final String ROAD = IntStream.range(0, 5)
            .mapToObj(stop -> "(road s%d s%d) (road s%d s%d)".formatted(stop, stop + 1, stop + 1, stop))
            .collect(Collectors.joining(" "));

    @TempDir
    Path folder;

    @Test
    void theCheaperCarrierGetsAllTheWork() {
        String rest = "(at a s0) (at b s2)) (:goal (and (at a s1) (at b s3))) (:metric minimize (total-cost))";
        Team team = new InlineTask(folder)
                .agent("ann", DOMAIN, problem(0, 9, 10, 7, rest))
                .agent("bob", DOMAIN, problem(0, 9, 10, 2, rest))
                .team();

        PartialOrderPlan plan = team.plan(Strategy.AUTO);

        assertThat(plan.steps()).extracting(PartialOrderPlan.Step::agent).containsOnly("bob");
        assertThat(team.verdictOn(plan).cost()).isEqualByComparingTo("6");
    }

    @Test
    void whereTimeCountsTheCarriersWorkSideBySide() {
        String rest = "(at a s1) (at b s1)) (:goal (and (at a s0) (at b s2))) (:metric minimize (total-time))";
        Team team = new InlineTask(folder)
                .agent("ann", DOMAIN, problem(1, 9, 10, 1, rest))
                .agent("bob", DOMAIN, problem(1, 9, 10, 1, rest))
                .team();

        assertThat(team.plan(Strategy.AUTO).makespan().orElseThrow()).isLessThan(new BigDecimal("12.01"));
    }

    @Test
    void aVanFillsUpBeforeItWouldBeStranded() {
        String rest = "(at a s1) (at b s4)) (:goal (and (at a s2) (at b s0)))";
        Team team = new InlineTask(folder)
                .agent("ann", DOMAIN, problem(1, 2, 10, 1, rest))
                .team();

        List<Report> reports = team.run(Strategy.AUTO).reports();

        assertThat(team.planFrom(reports).steps())
                .extracting(PartialOrderPlan.Step::action)
                .contains("fill");
        assertThat(reports.get(0).getRounds())
                .as("one for each errand, and one to agree")
                .isEqualTo(3);
    }

    @Test
    void aDeadlineThatOnlyTheCustomerKnowsMakesItsBoxGoFirst() {
        String rest = "(at a s1) (at b s3)) (:goal (and (at a s0) (at b s4)))";
        String customer =
                "(:requirements :typing :constraints :factored-privacy) (:types stop box) (:predicates (at ?b - box ?s - stop))";
        Team team = new InlineTask(folder)
                .agent("ann", DOMAIN, problem(1, 9, 10, 1, rest))
                .agent(
                        "cat",
                        customer,
                        "(:objects s0 s1 s3 s4 - stop a b - box) (:init " + rest
                                + " (:constraints (within 33 (at b s4)))")
                .team();

        assertThat(team.plan(Strategy.AUTO).steps())
                .filteredOn(step -> step.action().equals("unload"))
                .extracting(step -> step.arguments().get(0))
                .containsExactly("b", "a");
    }

    @ParameterizedTest
    @CsvSource({"3, 8", "50, 20"})
    void aPreferenceIsMetOnlyIfItIsWorthItsCost(int penalty, String metric) {
        String rest = "(at a s0)) (:goal (and (at a s1) (preference far (van s4))))"
                + " (:metric minimize (+ (total-cost) (* %d (is-violated far))))".formatted(penalty);
        Team team = new InlineTask(folder)
                .agent("ann", DOMAIN, problem(0, 9, 10, 5, rest))
                .team();

        assertThat(team.verdictOn(team.plan(Strategy.AUTO)).quality().metric().orElseThrow())
                .isEqualByComparingTo(metric);
    }

    @Test
    void improvingFindsTheOneTripThatServesAllBoxes() {
        String rest =
                "(at a s0) (at b s0) (at c s0)) (:goal (and (at a s3) (at b s3) (at c s3))) (:metric minimize (total-cost))";
        Team team = new InlineTask(folder)
                .agent("ann", DOMAIN, problem(0, 9, 10, 1, rest))
                .team()
                .improving(new ImprovementBudget(null, 100, null));

        assertThat(team.verdictOn(team.plan(Strategy.AUTO)).cost()).isEqualByComparingTo("3");
    }

    /** {@code rest} begins inside {@code :init}. */
    private static String problem(int stop, int fuel, int minutes, int price, String rest) {
        return "(:objects s0 s1 s2 s3 s4 s5 - stop a b c - box) (:init %s (van s%d) (pump s0) (= (fuel) %d) (= (tank) 9) (= (minutes) %d) (= (price) %d) %s"
                .formatted(ROAD, stop, fuel, minutes, price, rest);
    }
}

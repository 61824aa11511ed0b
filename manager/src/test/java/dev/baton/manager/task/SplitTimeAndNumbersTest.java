package dev.baton.manager.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Extensions;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.Role;
import dev.baton.manager.task.world.FormulaText;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitTimeAndNumbersTest {
    private static final String DECLARATIONS = """
            (:types van city)
            (:predicates (open ?c - city) (lit ?c - city) (ready ?v - van) (any-ready)
              (:private ?v - van (in ?v - van ?c - city) (awake ?v - van)))
            (:functions (stock) (toll ?c - city) (:private ?v - van (fuel ?v - van) (rate ?v - van)))
            """;
    private static final String WAIT = "(:action wait :agent ?v - van :effect (increase (stock) 1))";
    private static final String RULES = """
            (:derived (lit ?c - city) (open ?c)) (:derived (ready ?v - van) (> (fuel ?v) 0))
            (:derived (any-ready) (exists (?v - van) (ready ?v)))""";

    private final TaskFolder folder;

    SplitTimeAndNumbersTest(@TempDir Path path) {
        folder = new TaskFolder(path);
    }

    @Test
    void aDurativeActionMeansTheSameAfterTheSplit() {
        LoadedTask task = task("""
                (:durative-action go :agent ?v - van :parameters (?c - city)
                 :duration (and (>= ?duration (/ 1 (rate ?v))) (<= ?duration 1e3))
                 :condition (and (at start (awake ?v)) (over all (not (= (fuel ?v) -1))) (at end (open ?c)))
                 :effect (and (at start (scale-up (fuel ?v) (- (stock)))) (at end (increase (total-cost) (toll ?c)))
                  (at end (increase (total-cost) ?duration))
                  (forall (?d - city) (when (and (at start (open ?d)) (at end (in ?v ?d))) (at end (not (open ?d)))))))
                """, "(:goal (and))").load();

        assertThat(task.agents().get(0).role().actions().get(0))
                .usingRecursiveComparison()
                .ignoringFields("parameters")
                .isEqualTo(task.world().get(0).actions().get(0));
    }

    @Test
    void eachAgentGetsTheNumbersTimesAndObjectivesThatItMaySee() {
        LoadedTask task = task(WAIT, """
                (:init (= (stock) 1) (= (fuel ann) 111) (= (fuel bob) 777) (= (rate bob) 31)
                  (at 5 (open hub)) (at 888 (awake bob)))
                (:goal (and (> (stock) 2) (> (fuel bob) 666) (preference all (open hub)) (preference own (awake bob))))
                (:constraints (and (within 999 (in bob hub)) (always (forall (?v - van) (>= (fuel ?v) 0)))))
                (:metric maximize (+ 7 (* 2 (total-time)) (stock) (* (rate bob) (fuel bob))
                  (* 3 (is-violated all)) (* 444 (is-violated own))))""").load();
        AgentFiles ann = task.agents().get(0);
        Extensions anns = ann.role().extensions();
        Extensions bobs = task.agents().get(1).role().extensions();

        assertThat(ann.domain().text() + ann.problem().text())
                .doesNotContain("777", "888", "666", "999", "444", "31", "own", "awake", "rate");
        assertThat(ann.role().keepsSecret("fuel")).isTrue();
        assertThat(ann.role().numbers().values()).map(BigDecimal::intValue).containsExactly(1, 111);
        assertThat(anns.timedLiterals()).map(timed -> timed.time().intValue()).containsExactly(5);
        assertThat(anns.constraints())
                .map(constraint -> new FormulaText(ann.role()).formula(constraint.formula()))
                .containsExactly("(>= (fuel ann) 0)");
        assertThat(anns.preferences()).map(Preference::name).containsExactly("all");
        assertThat(anns.metric())
                .contains(new Metric(
                        true,
                        new BigDecimal(7),
                        new BigDecimal(2),
                        Map.of(new Atom("stock", List.of(), Atom.TRUE), BigDecimal.ONE),
                        Map.of("all", new BigDecimal(3))));
        assertThat(bobs)
                .usingRecursiveComparison()
                .ignoringFields("constraints")
                .isEqualTo(task.world().get(0).extensions());
        assertThat(bobs.constraints()).hasSize(2);
    }

    @Test
    void aRuleIsNarrowedToWhatItsAgentAsksAndAGoalGoesToWhoCanDeriveIt() {
        LoadedTask task = task(
                        RULES + "(:action go :agent ?v - van :precondition (ready ?v) :effect (open hub))",
                        "(:goal (and (lit hub) (ready bob)))")
                .load();
        Role ann = task.agents().get(0).role();

        assertThat(ann.extensions().derivations())
                .map(rule -> rule.head().symbol() + rule.parameters().get(0).objects())
                .containsExactly("lit[hub]", "ready[ann]");
        assertThat(ann.symbols()).doesNotContainKey("any-ready");
        assertThat(ann.goals()).hasSize(1);
        assertThat(task.agents().get(1).role().goals()).hasSize(2);
    }

    @Test
    void aNumberThatEveryStepReadsPinsItsOwner() {
        LoadedTask task = task(
                        "(:durative-action a :agent ?v - van :parameters (?w - van) :duration (= ?duration (rate ?w)))",
                        "(:goal (and))")
                .load();

        assertThat(task.agents()
                        .get(0)
                        .role()
                        .actions()
                        .get(0)
                        .parameters()
                        .get(1)
                        .objects())
                .containsExactly("ann");
        assertThat(task.narrowed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:action a :agent ?v - van :effect (forall (?w - van) (assign (fuel ?w) 0))) |     | other agents' private `fuel`
            (:durative-action a :agent ?v - van :duration () :condition (over all (awake bob))) | | other agents' private `awake`
            (:action a :agent ?v - van :precondition (any-ready)) |                            | the rules of `ready` cannot be split
            | (:goal (any-ready))                                                              | all of this goal
            | (:goal (> (fuel ann) (fuel bob)))                                                | all of this goal
            | (:constraints (within 5 (and (awake ann) (awake bob))))                          | all of this constraint
            | (:goal (preference (forall (?v - van) (awake ?v))))                              | all of this preference
            | (:init (= (rate bob) 3)) (:metric minimize (* (rate bob) (total-time)))          | is a factor of a term that `ann` sees
            """)
    void whatCannotBeSplitIsRefusedByName(@Nullable String action, @Nullable String problem, String reason) {
        assertThat(task(RULES + WAIT + Objects.toString(action, ""), "(:goal (and))" + Objects.toString(problem, ""))
                        .errors())
                .contains(reason);
    }

    private TaskFolder task(String definitions, String rest) {
        return folder.domain("d.pddl", "d", DECLARATIONS + definitions)
                .problem("p.pddl", "p", "(:objects ann bob - van hub - city)\n" + rest);
    }
}

package dev.baton.manager.plan.validation;

import static dev.baton.manager.plan.validation.Tasks.action;
import static dev.baton.manager.plan.validation.Tasks.ipc;
import static dev.baton.manager.plan.validation.Tasks.partialOrder;
import static dev.baton.manager.plan.validation.Tasks.summary;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Role;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersAndRulesTest {
    private static final String SYMBOLS = "(:predicates (p) (q) (r)) (:functions (x) (y) (none) (total-cost))";
    private static final String INIT = "(:init (= (x) 1) (= (y) 0))";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (= (+ 0.1 (* 0.2 (x))) 0.3)  | (p)                          | valid
            (= (* 3 (/ (x) 3)) 1)        | (p)                          | valid
            (or (not (p)) (> (none) 0))  | (p)                          | valid
            (and)                        | (assign (none) 2)            | valid
            (and)                        | (when (p) (scale-down (x) 0)) | valid
            (> (x) 1)                    | (p)                          | its precondition (> (x) 1) does not hold, where (x) is 1
            (not (> (none) 0))           | (p)                          | does not hold, since it reads an undefined number, where (none) has no value
            (> (/ (x) (y)) 0)            | (p)                          | does not hold, since it divides by zero, where (x) is 1 and (y) is 0
            (and)                        | (increase (none) 1)          | its effect (increase (none) 1) reads an undefined number, where (none) has no value
            (and)                        | (scale-down (x) (y))         | its effect (scale-down (x) (y)) divides by zero, where (x) is 1 and (y) is 0
            (and)                        | (and (assign (x) 2) (increase (x) 1)) | its effects change (x) in more than one way at once
            """)
    void aStepNeedsItsNumbersToHaveAMeaning(String precondition, String effect, String verdict) {
        assertThat(summary(judge(action("a", precondition, effect), INIT + "(:goal (not (q)))", ipc("(a)"))))
                .endsWith(verdict);
    }

    @Test
    void aNumberBeyondADoubleOverflows() {
        String square = action("square", "()", "(scale-up (x) (x))");
        String problem = "(:init (= (x) 10)) (:goal (> (x) 0))";

        assertThat(summary(judge(square, problem, ipc("(square)\n".repeat(8))))).isEqualTo("valid");
        assertThat(summary(judge(square, problem, ipc("(square)\n".repeat(9)))))
                .isEqualTo("line 9 (square): its effect (scale-up (x) (x)) overflows, where (x) is 1E+256");
    }

    @Test
    void effectsReadTheStateBeforeTheStep() {
        String swap = action("swap", "()", "(and (assign (x) (y)) (assign (y) (x)))");

        assertThat(summary(judge(swap, INIT + "(:goal (and (= (x) 0) (= (y) 1)))", ipc("(swap)"))))
                .isEqualTo("valid");
    }

    @Test
    void unorderedStepsMustWorkInEveryOrderAndSimultaneousOnesMustNotInterfere() {
        String actions = action("earn", "()", "(increase (x) 1)")
                + action("pay", "(>= (x) 1)", "(decrease (x) 1)")
                + action("reset", "()", "(assign (x) 5)");
        String problem = INIT + "(:goal (>= (x) 0))";

        assertThat(summary(judge(actions, problem, partialOrder("earn pay")))).isEqualTo("valid");
        assertThat(summary(judge(actions, problem, partialOrder("earn pay pay"))))
                .contains("(>= (x) 1) does not hold in every order");
        assertThat(summary(judge(actions, problem, partialOrder("earn reset"))))
                .contains("are not ordered", "(assign (x) 5)");
        assertThat(summary(judge(actions, problem, ipc("0: (earn)", "0: (earn)"))))
                .isEqualTo("valid");
        assertThat(summary(judge(actions, problem, ipc("0: (earn)", "0: (pay)"))))
                .contains("(pay) reads (x) while line 1 (earn) changes it");
    }

    @Test
    void rulesAreRecursiveAndMayNegateLowerOnes() {
        Role role = Tasks.role(
                "ann",
                """
                (:predicates (wire ?a ?b) (source ?a) (live ?a) (safe ?a) (fixed ?a))
                (:derived (live ?a) (or (source ?a) (exists (?b) (and (wire ?b ?a) (live ?b)))))
                (:derived (safe ?a) (not (live ?a)))
                (:action cut :parameters (?a ?b) :effect (not (wire ?a ?b)))
                (:action fix :parameters (?a) :precondition (safe ?a) :effect (fixed ?a))""",
                "(:objects a b c) (:init (source a) (wire a b) (wire b c) (wire c b)) (:goal (and (fixed c) (live a)))");
        PlanValidator validator = new PlanValidator(List.of(role), false);

        assertThat(summary(validator.validate(ipc("(cut a b)", "(fix c)")))).isEqualTo("valid");
        assertThat(summary(validator.validate(ipc("(cut c b)", "(fix c)"))))
                .isEqualTo("line 2 (fix c): its precondition (safe c) does not hold");
    }

    @Test
    void eachAgentDerivesByItsOwnRules() {
        String domain = "(:predicates (p) (q) (ready)) (:derived (ready) %s)" + action("%s", "(ready)", "(not (q))");
        List<Role> roles = List.of(
                Tasks.role("ann", domain.formatted("(p)", "anns"), "(:init (p)) (:goal (p))"),
                Tasks.role("bob", domain.formatted("(q)", "bobs"), "(:init (p)) (:goal (p))"));

        assertThat(summary(new PlanValidator(roles, false).validate(ipc("(anns)", "(bobs)"))))
                .isEqualTo("line 2 (bobs): its precondition (ready) does not hold for bob");
    }

    @Test
    void aTermThatAgentsShareCountsOnceAndAPrivateOneForEach() {
        String domain = """
                (:requirements :factored-privacy) (:predicates (p) (q)) (:functions (toll) (total-cost) (:private (fuel)))
                (:action %s :parameters () :effect (and (p) (decrease (fuel) 1) (increase (toll) 10) (increase (total-cost) 7)))""";
        String problem = "(:init (= (toll) 0) (= (fuel) %d)) (:goal (and (p) (preference w (q)))) (:metric %s)";
        List<Role> roles = List.of(
                Tasks.role(
                        "ann",
                        domain.formatted("anns"),
                        problem.formatted(3, "minimize (+ (total-time) (toll) (fuel) (* 100 (is-violated w)))")),
                Tasks.role(
                        "bob",
                        domain.formatted("bobs"),
                        problem.formatted(9, "maximize (+ (total-time) (toll) (fuel) (is-violated w))")));

        Verdict.Valid valid = (Verdict.Valid) new PlanValidator(roles, false).validate(ipc("(anns)", "(bobs)"));

        assertThat(valid.quality().metric().orElseThrow())
                .isEqualByComparingTo(BigDecimal.valueOf(2 + 20 + 2 - 8 + 100));
        assertThat(valid.quality().maximized()).isFalse();
        assertThat(valid.quality().violated()).containsExactly("w");
        assertThat(valid.cost()).isEqualByComparingTo("14");
    }

    @Test
    void aMetricOfAnUndefinedNumberHasNoValue() {
        Verdict.Valid valid = (Verdict.Valid) judge(
                action("a", "(p)", "(assign (none) 1)"), INIT + "(:goal (> (x) 0)) (:metric minimize (none))", ipc());

        assertThat(valid.quality().metric()).isEmpty();
        assertThat(valid.warnings()).singleElement().asString().contains("the metric has no value", "(none)");
    }

    @Test
    void aLongPlanThatOrdersReadersAgainstWritersNeedsNoSearch() {
        String actions = "(:derived (r) (or (p) (> (x) 0)))"
                + action("count", "()", "(increase (y) 1)")
                + action(
                        "on",
                        "(and (>= (x) 1) (r))",
                        "(and (p) (decrease (x) 1) (when (> (x) 0) (increase (total-cost) 2)))")
                + action("off", "(r)", "(and (not (p)) (increase (x) 1) (increase (y) 2))");
        Role role = Tasks.role(
                "ann", SYMBOLS + actions, INIT + "(:goal (= (y) 1000)) (:constraints (always (or (p) (= (x) 1))))");
        int[] chain = IntStream.range(1, 500)
                .flatMap(step -> IntStream.of(step, step + 1))
                .toArray();

        Verdict verdict = new PlanValidator(List.of(role), false, 0)
                .validate(partialOrder(("on off ".repeat(250) + "count ".repeat(500)).strip(), chain));

        assertThat(verdict).isInstanceOfSatisfying(Verdict.Valid.class, valid -> {
            assertThat(valid.cost()).isEqualByComparingTo("500");
            assertThat(valid.ipcTimes()).doesNotHaveDuplicates();
        });
    }

    private static Verdict judge(String actions, String problem, WrittenPlan plan) {
        return new PlanValidator(List.of(Tasks.role("ann", SYMBOLS + actions, problem)), false).validate(plan);
    }
}

package dev.baton.agent.language.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Preferences, constraints and the metric. */
class ObjectivesTest {
    private static final String DECLARATIONS = "(:predicates (p) (q ?x)) (:functions (fuel ?x) (rate))\n";
    private static final String BURN = "(:action burn :effect (decrease (fuel a) 1))";
    private static final String START = "(:objects a b) (:init (= (rate) 4) (= (fuel a) 9) (= (fuel b) 3))\n";

    @Test
    void eachInstanceOfAPreferenceIsOneOfItsOwn() {
        Role role = Texts.read(DECLARATIONS, START + """
                (:goal (and (preference (p)) (forall (?x) (and (q ?x) (preference Neat (not (q ?x)))))))
                (:constraints (preference late (forall (?x) (at end (q ?x)))))""");

        assertThat(Texts.show(role.goals())).isEqualTo("all ?x[a, b] q(?x)");
        assertThat(role.extensions().preferences())
                .map(wish -> wish.name() + ":" + Texts.show(wish.formula()))
                .containsExactly(":p()", "neat:!q(a)", "neat:!q(b)", "late:all ?x[a, b] q(?x)");
    }

    @Test
    void constraintsComeFromTheProblemAndTheDomain() {
        Role role = Texts.read(
                DECLARATIONS + "(:constraints (always (> rate 0)))",
                START + "(:constraints (and (at end (p)) (forall (?x) (within 5 (q ?x)))))");

        assertThat(Texts.show(role.goals())).isEqualTo("p()");
        assertThat(role.extensions().constraints())
                .map(constraint -> (constraint instanceof Constraint.Within within ? within.deadline() : "always") + " "
                        + Texts.show(constraint.formula()))
                .containsExactly("5 q(a)", "5 q(b)", "always rate()>0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimize total-time                                     | min 0 + 1 time {} {}
            maximize (- 10 (* 2 (+ (total-time) (is-violated W))))  | max 10 + -2 time {} {w=-2}
            minimize (* (fuel a) rate 0.5)                          | min 0 + 0 time {fuel(a)=2.0} {}
            minimize (/ (- (fuel a)) (+ 1 (fuel b)))                | min 0 + 0 time {fuel(a)=-0.25} {}
            minimize (+ (* 3 rate) (fuel a) (- (fuel a)))           | min 0 + 0 time {rate()=3} {}
            """)
    void aMetricIsMultipliedOut(String written, String read) {
        Metric metric = Texts.read(DECLARATIONS + BURN, START + "(:goal (preference w (p))) (:metric " + written + ")")
                .extensions()
                .metric()
                .orElseThrow();
        Map<String, BigDecimal> fluents = new TreeMap<>();
        metric.fluents().forEach((fluent, factor) -> fluents.put(Texts.show(fluent), factor));

        assertThat((metric.maximize() ? "max " : "min ") + metric.constant().intValueExact() + " + " + metric.time()
                        + " time " + fluents + " " + metric.violations())
                .isEqualTo(read);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"minimize (effort)", "minimize (* total-time total-time)", "least (total-cost)", "minimize"})
    void aClassicalTaskIgnoresAMetricThatCannotBeUsed(String metric) {
        String problem = START + "(:metric " + metric + ")";

        assertThat(Texts.read(DECLARATIONS, problem).isClassical()).isTrue();
        assertThat(Texts.warnings(DECLARATIONS, problem))
                .singleElement()
                .asString()
                .contains("this metric is ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:metric minimize (* (fuel a) (total-time)))        | a metric must be linear
            (:metric minimize (/ 1 (fuel a)))                   | a metric must be linear
            (:metric minimize (/ (fuel a) (- rate 4)))          | divides by zero
            (:metric minimize (* 1e90 1e90 (fuel a)))           | more than 100 digits
            (:metric minimize (is-violated w))                  | unknown preference `w`
            (:metric least (fuel a))                            | expected `minimize` or `maximize`
            (:metric minimize 1) (:metric minimize 2)           | already has a metric
            (:constraints (sometime (p)))                       | other than `always`, `within` and `at end` are not supported
            (:constraints (hold-after 3 (p)))                   | other than `always`, `within` and `at end` are not supported
            (:constraints (always (within 3 (p))))              | nested or stand outside `:constraints` are not supported
            (:constraints (preference w (always (p))))          | preferences over trajectory constraints
            (:constraints (p))                                  | expected `(always CONDITION)`
            (:constraints (within -1 (p)))                      | a time cannot be negative
            (:goal (always (p)))                                | stand outside `:constraints`
            (:goal (or (p) (preference w (p))))                 | under anything but `and` and `forall`
            (:private-goal (preference w (p)))                  | a private goal is a wish already
            """)
    void mistakesAreExplained(String sections, String explanation) {
        assertThat(Texts.errors(DECLARATIONS + BURN, START + sections)).contains(explanation);
    }
}

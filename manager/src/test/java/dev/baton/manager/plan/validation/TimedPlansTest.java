package dev.baton.manager.plan.validation;

import static dev.baton.manager.plan.validation.Tasks.summary;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.plan.output.PlanText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimedPlansTest {
    private static final String KITCHEN = """
            (:predicates (lit) (cooked) (served) (open) (salted) (tasty))
            (:functions (gas) (pace))
            (:durative-action burn :parameters ()
              :duration (and (>= ?duration 1) (<= ?duration (gas)))
              :condition (at start (not (lit)))
              :effect (and (at start (lit)) (at end (not (lit))) (at end (decrease (gas) ?duration))))
            (:durative-action cook :parameters ()
              :duration (= ?duration (/ 10 (pace)))
              :condition (and (over all (lit)) (at end (open)))
              :effect (and (at end (cooked)) (when (at start (salted)) (at end (tasty)))))
            (:action salt :parameters () :effect (salted))
            (:action refill :parameters () :effect (assign (gas) 9))
            (:action blow :parameters () :effect (not (lit)))
            (:action serve :parameters () :precondition (and (cooked) (open)) :effect (served))
            """;
    private static final String INIT = "(:init (open) (= (gas) 6) (= (pace) 3) (at 8 (not (open))))";
    private static final String GOOD = "0: (burn) [3.333]; 0: (cook) [3.333]; 3.334: (serve)";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0: (burn) [3.333]; 0: (cook) [3.333]; 3.334: (serve)  | valid
            3.334: (serve) [1]; 0: (cook) [3.3333]; 0: (burn) [6] | valid
            0: (burn) [3]; 0: (cook) [3.333]                      | line 2 (cook) from 0 to 3.333: its condition over all (lit) does not hold after the end of line 1 (burn) at 3
            0.001: (burn) [4]; 0: (cook) [3.333]                  | line 2 (cook) from 0 to 3.333: its condition over all (lit) does not hold after the start of line 2 (cook) at 0
            5: (burn) [4]; 5: (cook) [3.333]                      | line 2 (cook) from 5 to 8.333: its condition at end (open) does not hold
            0: (burn) [4]; 1: (burn) [1]                          | line 2 (burn) at 1: its condition at start (not (lit)) does not hold
            0: (burn) [4]; 0: (cook) [3.333]; 3.333: (serve)      | line 3 (serve) at 3.333: its precondition (cooked) does not hold
            0: (burn) [4]; 0: (cook) [3.333]; 8: (serve)          | at 8, line 3 (serve) reads (open) while a timed literal changes it; set them 0.001 apart
            0: (burn) [4]; 0.0001: (refill)                       | at 0, the start of line 1 (burn) reads (gas) while line 2 (refill) changes it; set them 0.001 apart
            0: (burn) [4]; 4: (refill)                            | at 4, the end of line 1 (burn) has the effect (decrease (gas) 4) while line 2 (refill) has (assign (gas) 9); set them 0.001 apart
            0: (burn) [4]; 0: (cook) [3.335]                      | line 2 (cook) at 0: its duration is 3.335, but must be 3.33333333333333, where (pace) is 3
            0: (burn) [4]; 5: (burn) [3]                          | line 2 (burn) at 5: its duration is 3, but must be at most 2, where (gas) is 2
            0: (burn) [0.5]                                       | line 1 (burn) at 0: its duration is 0.5, but must be at least 1
            0: (burn) [0]                                         | line 1 (burn) at 0: its duration is 0, which is not positive
            0: (burn)                                             | line 1 (burn) at 0: it is durative, but the plan gives it no duration
            (salt)                                                | line 1 (salt): the task is temporal, so each step needs a start time of 0 or more
            0: (burn) [4]; 0: (cook) [3.333]; 4: (blow)           | the goal (served) does not hold at the end
            """)
    void aPlanIsJudgedByItsTimes(String plan, String verdict) {
        assertThat(summary(judge(INIT + "(:goal (served))", plan))).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (= (pace) 0)  | its duration divides by zero, where (pace) is 0
            (= (pace) -5) | its duration would have to be -2, which is not positive, where (pace) is -5
            (open)        | its duration reads an undefined number, where (pace) has no value
            """)
    void aStepWithoutAPositiveDurationCannotBeTaken(String init, String reason) {
        assertThat(summary(judge("(:init (lit) " + init + ") (:goal (cooked))", "0: (cook) [2]")))
                .isEqualTo("line 1 (cook) at 0: " + reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (within 3.334 (served)) | valid
            (within 0 (lit))        | valid
            (within 3.333 (served)) | the deadline (within 3.333 (served)) is missed: it first holds after line 3 (serve) at 3.334
            (within 99 (salted))    | the deadline (within 99 (salted)) is missed: it never holds
            (always (> (gas) 2))    | valid
            (always (> (gas) 3))    | the constraint (always (> (gas) 3)) does not hold after what happens at 3.333, where (gas) is 2.667
            (always (open))         | the constraint (always (open)) does not hold after what happens at 8
            (always (lit))          | the constraint (always (lit)) does not hold at the start
            """)
    void constraintsAreJudgedInEveryStateUpToTheLastTimedLiteral(String constraint, String verdict) {
        assertThat(summary(judge(INIT + "(:goal (served)) (:constraints " + constraint + ")", GOOD)))
                .isEqualTo(verdict);
    }

    @Test
    void anEffectAtTheEndCanDependOnTheStart() {
        String problem = INIT + "(:goal (tasty))";

        assertThat(summary(judge(problem, "0: (salt); 1: (burn) [4]; 1: (cook) [3.333]")))
                .isEqualTo("valid");
        assertThat(summary(judge(problem, "2: (salt); 1: (burn) [4]; 1: (cook) [3.333]")))
                .contains("the goal (tasty)");
    }

    @Test
    void theVerdictHasTheMakespanTheMetricAndTheViolatedPreferences() {
        Verdict verdict = judge(INIT + """
                (:goal (and (served) (preference taste (tasty)) (preference done (cooked))))
                (:metric maximize (- (gas) (+ (* 2 (total-time)) (* 10 (is-violated taste)) (is-violated done))))""", GOOD);

        assertThat(PlanText.verdict(verdict)).isEqualTo("""
                The plan is valid: 3 actions with a makespan of 3.334; cost 3; metric -14.001 (more is better).

                Violated preferences:
                  taste
                """);
    }

    @Test
    void inJsonTheStartsCountAndNotTheOrderings() {
        String plan = """
                {"steps": [{"action": "serve", "time": 0, "start": %s, "duration": 0},
                           {"action": "burn", "time": 1, "start": 0, "duration": 4},
                           {"action": "cook", "time": 1, "start": 0, "duration": 3.333}], "orderings": [[1, 2]]}""";
        String problem = INIT + "(:goal (served))";

        assertThat(summary(judge(problem, plan.formatted("5")))).isEqualTo("valid");
        assertThat(List.of("-1", "\"soon\"", "1e999999999", "1e-999999999"))
                .allSatisfy(start -> assertThat(summary(judge(problem, plan.formatted(start))))
                        .contains("needs a start time"));
    }

    private static Verdict judge(String problem, String plan) {
        return new PlanValidator(List.of(Tasks.role("ann", KITCHEN, problem)), false)
                .validate(Tasks.ipc(plan.split("; ", -1)));
    }
}

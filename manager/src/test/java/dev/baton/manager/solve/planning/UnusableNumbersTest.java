package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shortcut to the goal depends on a number that cannot be used. Both constant and changing numbers are tried. */
class UnusableNumbersTest {
    private static final String HEAD = """
            (:requirements :durative-actions :numeric-fluents :negative-preconditions)
            (:predicates (done) (halfway)) (:functions (zero) (huge) (unset) (store) (spent))
            (:durative-action shortcut :parameters () :duration %s :condition (at start %s) :effect (and (at end (done)) (at end %s)))
            """;

    /** It changes no value, but keeps the numbers from being constants. */
    private static final String STIR = """
            (:action stir :parameters () :precondition (and) :effect (and (scale-up (zero) 1) (scale-up (huge) 1) (scale-up (store) 1)))
            """;

    private static final String LONG_WAY = action("set-out", "", "(halfway)") + action("arrive", "(halfway)", "(done)");
    private static final String PROBLEM =
            "(:init (= (zero) 0) (= (huge) 1e100) (= (store) 1) (= (spent) 0)) (:goal (done))";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (= ?duration 1)                                       | (> (* (* (huge) (huge)) (* (huge) (huge))) 0) | (and)
            (= ?duration 1)                                       | (and)                      | (assign (store) (* (* (huge) (huge)) (* (huge) (huge))))
            (= ?duration (* (* (huge) (huge)) (* (huge) (huge)))) | (and)                      | (and)
            (= ?duration 1)                                       | (> (/ 1 (zero)) 0)         | (and)
            (= ?duration 1)                                       | (and)                      | (increase (spent) (/ 1 (zero)))
            (= ?duration 1)                                       | (and)                      | (scale-down (store) (zero))
            (= ?duration (/ 1 (zero)))                            | (and)                      | (and)
            (= ?duration 1)                                       | (>= (unset) 0)             | (and)
            (= ?duration 1)                                       | (not (>= (unset) 0))       | (and)
            (= ?duration 1)                                       | (and)                      | (increase (unset) 1)
            (= ?duration (unset))                                 | (and)                      | (and)
            (= ?duration 1)                                       | (> (/ 1 (huge)) (zero))    | (and)
            (= ?duration (zero))                                  | (and)                      | (and)
            (= ?duration (- (zero) 2))                            | (and)                      | (and)
            (<= ?duration (zero))                                 | (and)                      | (and)
            """)
    void theShortcutIsNeverTaken(String duration, String condition, String effect) {
        for (String more : List.of("", STIR)) {
            String domain = HEAD.formatted(duration, condition, effect) + more;

            assertThat(team(domain + LONG_WAY).steps(Strategy.AUTO)).containsExactly("set-out", "arrive");
            assertThat(team(domain).run(Strategy.AUTO).reports())
                    .extracting(Report::getOutcome)
                    .containsExactly(Outcome.UNSOLVABLE);
        }
    }

    @Test
    void withUsableNumbersItIsTaken() {
        String domain =
                HEAD.formatted("(= ?duration (store))", "(> (+ 1e12 (store)) 1e12)", "(increase (spent) (huge))");

        assertThat(team(domain + STIR).steps(Strategy.AUTO)).containsExactly("shortcut");
    }

    private Team team(String domain) {
        return new InlineTask(folder).agent("ann", domain, PROBLEM).team();
    }
}

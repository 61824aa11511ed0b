package dev.baton.agent.language.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTest {
    private static final String DECLARATIONS =
            "(:types bot) (:predicates (p) (q) (at ?x ?y) (r ?x)) (:functions (f) (g ?x) - number (next ?x) - object)\n";
    private static final String OBJECTS = "(:objects ann - bot start)\n";

    @Test
    void conditionsAreSortedByWhenTheyHold() {
        Action action = action("""
                :duration () :condition (and (at start (at start ann)) (over all (not (p)))
                  (forall (?b - bot) (and (at end (r ?b)) (at start (at start (next start))))))""");
        Span span = action.span().orElseThrow();

        assertThat(Texts.show(action.precondition()))
                .isEqualTo(
                        "and(at(start ann), all ?b[ann] some ?next[ann, start] and(next(start)=?next, at(start ?next)))");
        assertThat(Texts.show(span.invariant())).isEqualTo("!p()");
        assertThat(Texts.show(span.endCondition())).isEqualTo("all ?b[ann] r(?b)");
    }

    @Test
    void effectsKeepTheTimesOfTheirConditions() {
        Action action = action("""
                :duration () :effect (and (at start (p)) (at start (when (q) (not (q))))
                  (at end (increase (f) (* ?duration 2)))
                  (forall (?b - bot) (when (and (at start (r ?b)) (at end (p))) (at end (not (r ?b)))))
                  (when (at start (p)) (at start (q))))""");

        assertThat(action.effects())
                .map(effect -> Texts.show(effect))
                .containsExactly("and() -> p()", "q() -> !q()", "p() -> q()");
        assertThat(action.span().orElseThrow().endEffects())
                .map(end -> Texts.show(end.startCondition()) + " then " + Texts.show(end.effect()))
                .containsExactly("and() then and() ->  increase f() [duration*2]", "r(?b) then ?b[ann] p() -> !r(?b)");
    }

    @Test
    void aDurationMayBeBoundedFromBothSides() {
        Span span = action(":duration (and (<= 2 ?duration) (at start (<= ?duration (g ann))) (= ?duration f))")
                .span()
                .orElseThrow();

        assertThat(span.duration())
                .map(bound -> bound.relation().sign() + Texts.show(bound.amount()))
                .containsExactly(">=2", "<=g(ann)", "=f()");
    }

    @Test
    void theAgentOfADurativeActionTellsTheDialect() {
        Role role = Texts.read(
                "(:types bot) (:durative-action a :agent ?b - bot :duration ())", "(:objects ann bob - bot)");

        assertThat(role.dialect()).isEqualTo(Dialect.FACTORED);
        assertThat(role.actions().get(0).parameters()).containsExactly(new Parameter("?b", List.of("ann")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :effect ()                                                  | add `:duration
            :duration 5                                                 | a duration such as
            :duration (< ?duration 5)                                   | expected `(= ?duration NUMBER)`
            :duration (at end (<= ?duration 5))                         | `at end` duration constraints are not supported
            :duration (= ?duration (g (next ann)))                      | functions in a duration are not supported
            :duration () :parameters (?duration)                        | give the parameter another name
            :duration () :precondition (p)                              | has `:condition` in place of
            :duration () :condition (p)                                 | says when each condition holds
            :duration () :condition (at start (p) (q))                  | expected `(at start (and ...))`
            :duration () :condition (at start (at end (p)))             | `at end` cannot stand here
            :duration () :condition (at end (= ?duration 1))            | `?duration` is not supported in conditions
            :duration () :condition (preference w (at start (p)))       | preferences in preconditions
            :duration () :effect (p)                                    | says when each effect happens
            :duration () :effect (over all (p))                         | says when each effect happens
            :duration () :effect (increase (f) (* #t 2))                | continuous effects are not supported
            :duration () :effect (when (over all (p)) (at end (q)))     | inside a `when` are not supported
            :duration () :effect (when (at end (p)) (at start (q)))     | cannot depend on a condition at the end
            """)
    void mistakesInADurativeActionAreExplained(String parts, String explanation) {
        assertThat(Texts.errors(() -> action(parts))).contains(explanation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :duration (= ?duration 1)    | is a part of a `:durative-action`
            :effect (at end (p))         | only a `:durative-action` has times
            :precondition (over all (p)) | it belongs in a durative action
            """)
    void aPlainActionHasNoTimes(String parts, String explanation) {
        assertThat(Texts.errors(DECLARATIONS + "(:action a " + parts + ")", OBJECTS))
                .contains(explanation);
    }

    @Test
    void timedLiteralsStandApartFromTheInitialState() {
        Role role = Texts.read(
                DECLARATIONS,
                OBJECTS + "(:init (at ann start) (at 5 (p)) (at 5.0 (p)) (at 7.5 (and (not (p)) (= (next ann) ann))))");

        assertThat(Texts.show(role.init())).isEqualTo("at(ann start)");
        assertThat(role.extensions().timedLiterals())
                .map(timed -> timed.time() + " " + Texts.show(timed.literal()))
                .containsExactly("5 p()", "7.5 !p()", "7.5 next(ann)=ann");
        assertThat(role.isTemporal()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (at 5 (= (f) 1))              | timed initial numbers are not supported
            (at 5 (increase (f) 1))       | timed initial numbers are not supported
            (at -1 (p))                   | a time cannot be negative
            (at noon (p))                 | expected a number
            (at 5 (p)) (at 5.0 (not (p))) | says the opposite
            """)
    void mistakesInTimedLiteralsAreExplained(String facts, String explanation) {
        assertThat(Texts.errors(DECLARATIONS, OBJECTS + "(:init " + facts + ")"))
                .contains(explanation);
    }

    private static Action action(String parts) {
        return Texts.read(DECLARATIONS + "(:durative-action a " + parts + ")", OBJECTS)
                .actions()
                .get(0);
    }
}

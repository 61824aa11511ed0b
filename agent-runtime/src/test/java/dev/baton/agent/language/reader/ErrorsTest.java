package dev.baton.agent.language.reader;

import static dev.baton.agent.language.reader.Texts.errors;
import static dev.baton.agent.language.reader.Texts.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
    private static final String DECLARATIONS =
            "(:types city truck) (:predicates (empty ?c - city)) (:functions (at ?t - truck) - city (fuel) - number)\n";
    private static final String OBJECTS = "(:objects rome oslo - city van - truck)";

    private static String errorsInDomain(String text) {
        return errors(() -> RoleReader.read("ann", new SourceFile("d.pddl", text), Texts.problem(""), Limits.DEFAULT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anErrorShowsItsPlaceAndALikelyFix(String lineEnd) {
        String domain = String.join(
                lineEnd, "(define (domain d)", "(:predicates (empty)) ; note", "\t(:action a :effect (emty)))");

        assertThat(errorsInDomain(domain)).isEqualTo("""
                d.pddl:3:22: error: unknown predicate `emty`; did you mean `empty`?
                     (:action a :effect (emty)))
                                         ^""");
    }

    @Test
    void severalErrorsAreReportedAtOnceAndEachNameOnce() {
        String message = errors(
                DECLARATIONS + "(:action a :parameters (?city) :precondition (and (emty ?city) (empty ?cty))"
                        + " :effect (and (emty rome) (empty)))",
                OBJECTS + "(:global-goal (empty olso))");

        assertThat(message)
                .containsOnlyOnce("unknown predicate")
                .contains(
                        "did you mean `?city`?", "`empty` takes 1 argument (city), but has 0", "did you mean `oslo`?");
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        String message = errors(DECLARATIONS, "(:init " + "(empty)\n".repeat(500) + ")");

        assertThat(message.lines().filter(line -> line.contains("error:"))).hasSize(20);
        assertThat(message).endsWith("stopped after 20 errors");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:process p)                                      | processes
            (:event e)                                        | events
            (:action a :effect (increase (fuel) (* #t 2)))    | continuous effects
            (:action a :precondition (preference p (and)))    | under anything but `and` and `forall` in a goal,
            (:action a :concurrent (and))                     | concurrency constraints
            (:action a :precondition (not (a)))               | concurrency constraints
            """)
    void unsupportedFeaturesAreRefusedByName(String section, String feature) {
        assertThat(errors(DECLARATIONS + section, OBJECTS)).contains(feature + " are not supported");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:predicate (p))                                  | did you mean `:predicates`?
            (:init)                                           | belongs in the problem file
            (:action a :efect ())                             | did you mean `:effect`?
            (:action a :parameters (c - city))                | did you mean `?c`
            (:action a :parameters (?c - cty))                | did you mean `city`?
            (:action a :parameters (?c ?c))                   | declared twice
            (:action a :effect (empty rome) (empty oslo))     | join its parts with `(and ...)`
            (:action a :effect (or (empty rome)))             | `or` cannot be used here
            (:action a :effect (at van))                      | is a function; give its value
            (:action a :effect (= (at van) {rome oslo}))      | has one value
            (:action a :effect (increase (total-cost) 1e999)) | more than 100 digits
            (:action a :precondition (assign (at van) rome))  | is an effect
            (:action a) (:action A)                           | there is already an action
            (:predicates (empty))                             | already declared in another way
            (:constants hub \u2013 city)                      | write a plain `-`
            (:constants #true)                                | cannot name an object
            """)
    void mistakesInADomainAreExplained(String section, String explanation) {
        assertThat(errors(DECLARATIONS + section, OBJECTS)).contains("d.pddl:3:", explanation);
    }

    @Test
    void anInitialStateMayNotContradictItself() {
        assertThat(errors(
                        DECLARATIONS,
                        OBJECTS + "(:init (empty rome) (not (empty rome)) (= (at van) rome) (= (at van) oslo))"))
                .contains("says the opposite", "gives this the value `rome`");
    }

    @Test
    void aMissingParenthesisIsBlamedOnTheSectionThatLacksIt() {
        assertThat(errorsInDomain("(define (domain d)\n(:action a :effect (and)\n(:action b :effect (and)))"))
                .startsWith("d.pddl:2:1: error: this `(` is still open");
    }

    @Test
    void aSpareParenthesisThatCutsOffSectionsIsAnError() {
        assertThat(errorsInDomain("(define (domain d) (:action a))\n(:action b))"))
                .startsWith("d.pddl:2:1: error: the definition has ended before this");
    }

    @Test
    void aSpareParenthesisAtTheEndIsAWarning() {
        assertThat(warnings("(:predicates))", "")).singleElement().asString().contains("warning: a spare `)`");
    }

    @Test
    void anInitialFactAboutSomethingUndeclaredIsLeftOutWithAWarning() {
        String problem = OBJECTS + "(:init (empty roma) (emty oslo) (empty rome))";

        assertThat(Texts.show(Texts.read(DECLARATIONS, problem).init())).isEqualTo("empty(rome)");
        assertThat(warnings(DECLARATIONS, problem))
                .satisfiesExactly(
                        first -> assertThat(first).contains("did you mean `rome`?"),
                        second -> assertThat(second).contains("did you mean `empty`?"));
    }

    @Test
    void anArgumentOfTheWrongTypeIsAWarning() {
        assertThat(warnings(DECLARATIONS, OBJECTS + "(:init (empty van))"))
                .singleElement()
                .asString()
                .contains("`van` is not of type city");
    }

    @Test
    void aCostFunctionWithoutAnyValueIsAWarning() {
        String domain = DECLARATIONS + "(:action a :parameters (?t - truck) :effect (increase (total-cost) (fuel)))";

        assertThat(warnings(domain, OBJECTS))
                .singleElement()
                .asString()
                .contains("`fuel` is a cost of `a`", "counts as 0", "add `(= (fuel) NUMBER)`");
        assertThat(warnings(domain, OBJECTS + "(:init (= (fuel) 0))")).isEmpty();
        assertThat(warnings(domain, "(:objects rome - city)"))
                .as("with no truck to pay it")
                .isEmpty();
    }

    @Test
    void nestingPastTheLimitNamesItsOption() {
        assertThat(errorsInDomain("(".repeat(100_000))).contains("d.pddl:1:201", "limit of 200", "--max-nesting");
    }

    @Test
    void nestingPastTheStackIsStillAnErrorInTheInput() {
        SourceFile problem = Texts.problem("(:goal " + "(not ".repeat(200_000) + "()" + ")".repeat(200_001));
        Limits lax = new Limits(Long.MAX_VALUE, Integer.MAX_VALUE, 1, 1, 1);

        assertThat(errors(() -> RoleReader.read("ann", Texts.domain(""), problem, lax)))
                .contains("nested too deeply");
    }
}

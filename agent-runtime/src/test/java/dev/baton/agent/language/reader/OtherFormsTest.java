package dev.baton.agent.language.reader;

import static dev.baton.agent.language.reader.Texts.errors;
import static dev.baton.agent.language.reader.Texts.read;
import static dev.baton.agent.language.reader.Texts.show;
import static dev.baton.agent.language.reader.Texts.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The PDDL of 1998, planning under uncertainty, and keywords that lack their colon. */
class OtherFormsTest {
    private static final String PREDICATES = "(:predicates (fits ?k) (opened))";

    @Test
    void varsAreFurtherParameters() {
        Role role = read(
                PREDICATES + "(:action open :vars (?k) :parameters (?a) :precondition (fits ?k) :effect (opened))",
                "(:objects brass)");

        assertThat(role.actions().get(0).parameters())
                .extracting(Parameter::name)
                .containsExactly("?a", "?k");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(in-package \"PDDL\")", "(IN-PACKAGE :pddl)"})
    void aLispPackageIsSkipped(String line) {
        SourceFile domain =
                new SourceFile("d.pddl", line + Texts.domain(PREDICATES).text());
        SourceFile problem = new SourceFile(
                "p.pddl", line + Texts.problem("(:goal (opened))").text());

        assertThat(show(RoleReader.read("ann", domain, problem, Limits.DEFAULT).goals()))
                .isEqualTo("opened()");
    }

    @Test
    void timelessFactsHoldAtTheStart() {
        Role role = read("(:constants brass)" + PREDICATES + "(:timeless (fits brass))", "(:init (opened))");

        assertThat(show(role.init())).isEqualTo("fits(brass), opened()");
    }

    @Test
    void aLengthIsIgnoredWithAWarning() {
        assertThat(warnings(PREDICATES, "(:length (:serial 3))"))
                .singleElement()
                .asString()
                .contains("`:length` is ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:extends other)                           |                                  | domains that extend others
            (:domain-variables (n 3) - integer)        |                                  | domain variables
            (:safety (opened))                         |                                  | safety constraints
            (:action a :expansion (series))            |                                  | hierarchical tasks
            (:action a :only-in-expansions t)          |                                  | hierarchical tasks
            (:action a :vars (?n - (fluent number)))   |                                  | the types `fluent` and `expression` of PDDL 1.2
            (:action a :effect (change ?n (+ ?n 1)))   |                                  | the numeric operators of PDDL 1.2
            (:action a :effect (^^ (opened) (hint)))   |                                  | advice annotations
                                                       | (:situation morning)             | named initial situations
            (:action a :parameters () :observe (opened)) |                                | sensing actions
            (:action a :effect (observes (opened)))    |                                  | sensing actions
            (:sensor s :sense (opened))                |                                  | sensing actions
            (:action a :effect (oneof (opened) (and))) |                                  | nondeterministic effects (`oneof`)
                                                       | (:init (unknown (opened)))       | uncertain initial states
                                                       | (:init (and (oneof (opened))))   | uncertain initial states
                                                       | (:init (or (opened) (opened)))   | uncertain initial states
                                                       | (:hidden (opened))               | uncertain initial states
                                                       | (:goal (at-most-once (opened)))  | trajectory constraints other than `always`, `within` and `at end`
            (:axiom :implies (opened))                 |                                  | the axioms of PDDL 1.2, unlike `:derived` rules,
            """)
    void theRestIsRefusedByName(@Nullable String domain, @Nullable String problem, String feature) {
        assertThat(errors(PREDICATES + Objects.toString(domain, ""), Objects.toString(problem, "")))
                .contains("error: " + feature + " are not supported");
    }

    @ParameterizedTest
    @CsvSource({"situation, named initial situations", "addendum, domains that extend others"})
    void soAreOtherKindsOfDefinition(String kind, String feature) {
        SourceFile file = new SourceFile("d.pddl", "(define (" + kind + " s))");

        assertThat(errors(() -> RoleReader.read("ann", file, Texts.problem(""), Limits.DEFAULT)))
                .contains(feature);
    }

    @Test
    void theirWordsCanStillBeNames() {
        Role role = read(
                "(:types effect) (:predicates (unknown ?x) (effect) (observe) (private ?x))"
                        + "(:action sense :agent ?a - agent :precondition (observe) :effect (effect))",
                "(:objects ann - agent) (:init (unknown ann)) (:goal (and (effect) (test ann)))");

        assertThat(show(role.init())).isEqualTo("unknown(ann)");
        assertThat(role.actions()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"requirements", "types", "constants", "predicates", "functions", "multi-functions", "action"})
    void aDomainsSectionWithoutItsColonIsToldSo(String name) {
        for (String written : List.of("(%s)", "(%s:)", "(: %s)", ":%s")) {
            assertThat(errors(written.formatted(name), "")).contains("write `(:" + name + "`");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"domain", "objects", "shared-data", "init", "goal", "global-goal", "private-goal", "metric"})
    void soIsAProblems(String name) {
        assertThat(errors("", "(" + name + " x)")).contains("write `(:" + name + "`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"agent", "parameters", "vars", "precondition", "effect"})
    void soIsAPartOfAnAction(String name) {
        for (String written : List.of("%s ()", "%s: ()", ": %s ()", "(:%s ())", ":precondition (and) %s ()")) {
            assertThat(errors("(:action a " + written.formatted(name) + ")", ""))
                    .contains("write `:" + name + "`");
        }
    }

    @Test
    void soIsAPrivateBlock() {
        assertThat(errors("(:predicates (private (opened)))", "")).contains("write `(:private`");
        assertThat(errors("", "(:objects (private brass))")).contains("write `(:private`");
    }
}

package dev.baton.agent.language.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.Parameter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivationsTest {
    private static final String DECLARATIONS =
            "(:types town) (:predicates (a) (b) (c) (road ?x ?y) (way ?x ?y)) (:functions (f))\n";
    private static final String OBJECTS = "(:objects rome oslo - town van)\n";

    @Test
    void aRuleMayReadItselfAndNameAnObject() {
        Derivation rule = rules("(:derived (way rome ?y - town) (exists (?z - town) (and (way rome ?z) (road ?z ?y))))")
                .get(0);

        assertThat(rule.parameters()).containsExactly(new Parameter("?y", List.of("rome", "oslo")));
        assertThat(Texts.show(rule.head())).isEqualTo("way(rome ?y)");
        assertThat(rule.stratum()).isZero();
    }

    @Test
    void aRuleStandsAboveWhatItNegatesAndNotBelowWhatItReads() {
        assertThat(rules("""
                (:derived (way ?x ?y) (a)) (:derived (a) (imply (b) (c)))
                (:derived (b) (not (c))) (:derived (c) (not (road rome oslo))) (:derived (a) (> f 0))""")).map(Derivation::stratum).containsExactly(2, 2, 1, 0, 2);
    }

    @Test
    void aDerivedFactIsNotShared() {
        String domain = DECLARATIONS + "(:derived (a) (b))";

        assertThat(Texts.read(domain, "(:shared-data (a))").sharing()).isEmpty();
        assertThat(Texts.warnings(domain, "(:shared-data (a))"))
                .singleElement()
                .asString()
                .contains("`a` is derived");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:derived (a) (not (a)))                          |                    | cannot be stratified
            (:derived (a) (b)) (:derived (b) (not (a)))       |                    | cannot be stratified
            (:derived (a) (b)) (:action x :effect (not (a)))  |                    | cannot stand in an effect
            (:derived (a) (b))                                | (:init (a))        | cannot stand in `:init`
            (:derived (a) (b))                                | (:init (at 1 (a))) | cannot stand in `:init`
            (:derived (f) (b))                                |                    | only a predicate can be derived
            (:derived (wy ?x ?y) (b))                         |                    | did you mean `way`?
            (:derived (way ?x) (b))                           |                    | takes 2 arguments
            (:derived (a))                                    |                    | expected `(:derived
            """)
    void mistakesAreExplained(String rules, @Nullable String problem, String explanation) {
        assertThat(Texts.errors(DECLARATIONS + rules, OBJECTS + Objects.toString(problem, "")))
                .contains(explanation);
    }

    private static List<Derivation> rules(String rules) {
        return Texts.read(DECLARATIONS + rules, OBJECTS).extensions().derivations();
    }
}

package dev.baton.agent.language.reader;

import static dev.baton.agent.language.reader.Texts.read;
import static dev.baton.agent.language.reader.Texts.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Role;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    private static final String DECLARATIONS = """
            (:types city truck)
            (:predicates (p) (q) (big ?c - city))
            (:functions (at ?t - truck) (home) - city (total-cost) (toll ?c - city) - number)
            """;
    private static final String OBJECTS = "(:objects a b - city t - truck)";
    private static final String OPEN = "(:multi-functions (link ?c - city) - city)";
    private static final String CLOSED = "(:requirements :factored-privacy)";

    private static String goal(String world, String goal) {
        return show(read(world + DECLARATIONS, OBJECTS + "(:goal " + goal + ")").goals());
    }

    private static List<Effect> effects(String effect) {
        return read(OPEN + DECLARATIONS + "(:action go :effect " + effect + ")", OBJECTS)
                .actions()
                .get(0)
                .effects();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (and (p) (and (q) (and)) ())             | p(), q()
            (not (and (p) (not (q))))                | or(!p(), q())
            (not (or (p) (q)))                       | !p(), !q()
            (imply (p) (q))                          | or(!p(), q())
            (not (imply (p) (q)))                    | p(), !q()
            (not ())                                 | or()
            (not (= a b))                            | a!=b
            (not (forall (?c - city) (big ?c)))      | some ?c[a, b] !big(?c)
            (not (exists (?c - city) (big ?c)))      | all ?c[a, b] !big(?c)
            (= a (at t))                             | at(t)=a
            (member (link a) b)                      | link(a b)
            (= (link a) {a b})                       | link(a a), link(a b)
            (not (= (link a) {a b}))                 | !link(a a), !link(a b)
            """)
    void conditionsComeOutInNegationNormalForm(String written, String expected) {
        assertThat(goal(OPEN, written)).isEqualTo(expected);
    }

    @Test
    void inAnOpenWorldANestedFunctionMustBeKnownEvenUnderNegation() {
        assertThat(goal(OPEN, "(big (at t))")).isEqualTo("some ?at[a, b] and(at(t)=?at, big(?at))");
        assertThat(goal(OPEN, "(not (big (at t)))")).isEqualTo("some ?at[a, b] and(at(t)=?at, !big(?at))");
    }

    @Test
    void inAClosedWorldTheNegationHoldsWhereANestedFunctionHasNoValue() {
        assertThat(goal(CLOSED, "(not (big (at t)))")).isEqualTo("all ?at[a, b] or(!at(t)=?at, !big(?at))");
    }

    @Test
    void twoFunctionsDifferOnceEitherHasAValueThatTheOtherLacks() {
        assertThat(goal(OPEN, "(not (= (at t) (home)))"))
                .isEqualTo("or(some ?home[a, b] and(home()=?home, !at(t)=?home),"
                        + " some ?at[a, b] and(at(t)=?at, !home()=?at))");
    }

    @Test
    void aShadowedVariableIsRenamed() {
        assertThat(goal(OPEN, "(forall (?x - truck) (or (exists (?x - city) (big ?x)) (= (at ?x) a)))"))
                .isEqualTo("all ?x[t] or(some ?x-1[a, b] big(?x-1), at(?x)=a)");
    }

    @Test
    void aConditionKeepsItsVariablesApartFromThoseOfTheEffectInsideIt() {
        assertThat(effects("(when (exists (?c - city) (big ?c)) (forall (?c - city) (not (big ?c))))"))
                .map(Texts::show)
                .containsExactly("?c-1[a, b] some ?c[a, b] big(?c) -> !big(?c-1)");
    }

    @Test
    void nestedConditionsOfEffectsAreJoined() {
        assertThat(effects("(and (= (at t) a) (when (p) (when (q) (not (p)))) (not (member (link a) b)))"))
                .map(Texts::show)
                .containsExactly("and() -> at(t)=a, !link(a b)", "and(p(), q()) -> !p()");
    }

    @Test
    void copyingAFunctionDropsTheOldValueEvenIfTheNewOneIsUnknown() {
        assertThat(effects("(assign (at t) (home))"))
                .map(Texts::show)
                .containsExactly("?home[a, b] home()=?home -> at(t)=?home", "?at[a, b] at(t)=?at -> !at(t)=?at");
    }

    @Test
    void costsAddUpNumbersAndStaticFunctions() {
        Effect effect = effects("(and (increase (total-cost) 0.5) (increase (total-cost) (+ 2 (toll a))))")
                .get(0);

        assertThat(effect.fixedCost()).isEqualByComparingTo("2.5");
        assertThat(effect.costFunctions()).containsExactly(new Atom("toll", List.of("a"), Atom.TRUE));
    }

    @Test
    void theInitialStateHoldsValuesSetsNegationsAndNumbers() {
        Role role = read(OPEN + DECLARATIONS, OBJECTS + """
                (:init (p) (p) (not (q)) (= (at t) a) (not (= (home) b)) (= (link a) {b}) (not (= (link b) {a b}))
                       (= (total-cost) 0) (= (toll a) 1.25))""");

        assertThat(show(role.init())).isEqualTo("p(), !q(), at(t)=a, !home()=b, link(a b), !link(b a), !link(b b)");
        assertThat(role.numbers()).isEqualTo(Map.of(new Atom("toll", List.of("a"), Atom.TRUE), new BigDecimal("1.25")));
    }

    @Test
    void aDomainMayCallAPredicateMember() {
        Role role = read("(:predicates (member ?x ?y))", "(:objects a club) (:goal (member a club))");

        assertThat(show(role.goals())).isEqualTo("member(a club)");
        assertThat(role.dialect()).isEqualTo(Dialect.PLAIN);
    }
}

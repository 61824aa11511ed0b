package dev.baton.agent.language.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.Symbol;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static final String DECLARATIONS = """
            (:types van city) (:predicates (p))
            (:functions (fuel ?v - van) (toll ?c - city) (level) - number (at ?v - van) - city)
            """;
    private static final String OBJECTS = "(:objects v - van rome 7 - city)\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (>= (fuel v) -2.5)                | fuel(v)>=-2.5
            (= level 3)                       | level()=3
            (= 3 (LEVEL))                     | 3=level()
            (= 1 2)                           | 1=2
            (= 7 rome)                        | 7==rome
            (= (at v) 7)                      | at(v)=7
            (<(+ 1 2 level)(-(fuel v)))       | [[1+2]+level()]<[0-fuel(v)]
            (> (* 2 (/ level 4)) (total-cost)) | [2*[level()/4]]>total-cost()
            (not (< level 1))                 | level()>=1
            (not (<= level 1))                | level()>1
            (not (> level 1))                 | level()<=1
            (not (>= level 1))                | level()<1
            (not (= level 1))                 | or(level()<1, level()>1)
            (not (> (toll (at v)) 1))         | some ?at[rome, 7] and(at(v)=?at, toll(?at)<=1)
            """)
    void readsComparisons(String written, String read) {
        assertThat(Texts.show(Texts.read(DECLARATIONS, OBJECTS + "(:goal " + written + ")")
                        .goals()))
                .isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (assign level 1)                           | and() ->  assign level() 1
            (increase (fuel v) level)                  | and() ->  increase fuel(v) level()
            (when (p) (decrease (level) 2))            | p() ->  decrease level() 2
            (forall (?x - van) (scale-up (fuel ?x) 2)) | ?x[v] and() ->  scale-up fuel(?x) 2
            (scale-down (toll (at v)) 2)               | ?at[rome, 7] at(v)=?at ->  scale-down toll(?at) 2
            (increase (total-cost) -1)                 | and() ->  increase total-cost() -1
            (increase (total-cost) (+ 1 (* 2 level)))  | and() ->  increase total-cost() [1+[2*level()]]
            (assign (at v) 7)                          | and() -> at(v)=7
            """)
    void readsUpdates(String written, String read) {
        assertThat(withEffect(written).actions().get(0).effects())
                .map(effect -> Texts.show(effect))
                .containsExactly(read);
    }

    @Test
    void aPlainCostLeavesTheTaskClassicalAndDeclaresTheTotal() {
        Role role = withEffect("(increase total-cost (+ 2 level))");
        Effect effect = role.actions().get(0).effects().get(0);

        assertThat(effect.fixedCost()).isEqualByComparingTo("2");
        assertThat(effect.costFunctions()).map(Atom::symbol).containsExactly("level");
        assertThat(role.isClassical()).isTrue();
        assertThat(role.isNumber("total-cost")).isTrue();
        assertThat(withEffect("(p)").isNumber("total-cost")).isFalse();
    }

    @Test
    void anInitialValueMayBeNegativeUnlessItIsACost() {
        String problem = OBJECTS + "(:init (= level -3) (= (fuel v) (- 4)) (= (total-cost) 5))";

        assertThat(Texts.read(DECLARATIONS, problem).numbers().values())
                .map(BigDecimal::intValue)
                .containsExactly(-3, -4, 5);
        assertThat(Texts.errors(DECLARATIONS + "(:action a :effect (increase (total-cost) (level)))", problem))
                .contains("a cost cannot be negative");
    }

    @Test
    void aLongSumIsNotDeep() {
        Role role = Texts.read(DECLARATIONS, "(:goal (> (+" + " level".repeat(50_000) + ") 0))");

        assertThat(Formulas.atoms(role.goals().get(0)).count()).isEqualTo(50_000);
    }

    @Test
    void eachPartOfAnExpressionCountsAgainstTheLimit() {
        SourceFile problem = Texts.problem("(:goal (> (+ 1 2 3 4 5 6) 0))");

        assertThat(Texts.errors(() -> RoleReader.read("ann", Texts.domain(""), problem, new Limits(999, 9, 1, 1, 12))))
                .contains("limit of 12 parts");
    }

    @Test
    void aNumberMayBePrivateAndDoesNotOpenTheWorld() {
        Role role = Texts.read("(:functions (price) (:private (fuel) - number (load)))", "");

        assertThat(role.dialect()).isEqualTo(Dialect.FACTORED);
        assertThat(role.symbols().values())
                .containsExactly(
                        new Symbol("price", Symbol.Kind.NUMBER, 0, false),
                        new Symbol("fuel", Symbol.Kind.NUMBER, 0, true),
                        new Symbol("load", Symbol.Kind.NUMBER, 0, true));
        assertThat(Texts.read("(:functions (price) (fuel) - number)", "").dialect())
                .isEqualTo(Dialect.PLAIN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(level) - bob",
                "level - bob",
                "((level) - number) - bob",
                "(= (level) ?n) - bob",
                "((level) - bob)"
            })
    void aNumberIsSharedAsAFactIs(String entry) {
        assertThat(Texts.read(DECLARATIONS, "(:shared-data " + entry + ")").sharing())
                .containsExactly(new SharingRule("level", List.of(), Set.of(Atom.TRUE), Set.of("bob")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:action a :effect (= (level) 1))         |                                | sets one with `(assign
            (:action a :effect (> (level) 1))         |                                | `>` cannot be used here
            (:action a :effect (increase (at v) 1))   |                                | `at` is not a number
            (:action a :effect (assign level rome))   |                                | `rome` stands for an object
            (:action a :effect (assign level (/ 1)))  |                                | expected `(/ NUMBER NUMBER)`
            (:action a :effect (assign level 1,5))    |                                | expected a number such as
            (:action a :effect (assign level levl))   |                                | did you mean `level`?
            (:action a :effect (assign level ?duration)) |                             | outside a durative action
            (:action a :precondition (level))         |                                | is a number; compare it
            (:action a :precondition (decrease level 1)) |                             | `decrease` is an effect
            (:action a :precondition (< (total-time) 9)) |                             | only in `:metric`
                                                      | (:init (= level 1) (= level 2)) | is already 1
                                                      | (:goal (> level 1e200))        | more than 100 digits
                                                      | (:shared-data (= (level) 3))   | shared whatever its value
            """)
    void mistakesAreExplained(@Nullable String domain, @Nullable String problem, String explanation) {
        assertThat(Texts.errors(DECLARATIONS + Objects.toString(domain, ""), OBJECTS + Objects.toString(problem, "")))
                .contains(explanation);
    }

    private static Role withEffect(String effect) {
        return Texts.read(DECLARATIONS + "(:action a :effect " + effect + ")", OBJECTS);
    }
}

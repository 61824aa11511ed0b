package dev.baton.agent.language.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.SharingRule;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharingTest {
    private static final String DOMAIN = """
            (:types city truck)
            (:predicates (big ?c - city))
            (:functions (at ?t - truck) - object)
            (:multi-functions (link ?c - city) - object)
            """;

    private static String problem(String sharedData) {
        return "(:objects a b - city t - truck) (:shared-data " + sharedData + ")";
    }

    private static List<SharingRule> rules(String sharedData) {
        return Texts.read(DOMAIN, problem(sharedData)).sharing();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (big ?c - city)                  | [[a, b]]           | [#true]
            (big a)                          | [[a]]              | [#true]
            ((at ?t - truck) - city)         | [[t]]              | [a, b]
            (at ?t - truck)                  | [[t]]              | [a, b, t]
            ((at ?t - truck))                | [[t]]              | [a, b, t]
            (= (at t) b)                     | [[t]]              | [b]
            (= (at ?t - truck) ?c - city)    | [[t]]              | [a, b]
            ((link ?c - city) - truck)       | [[a, b], [t]]      | [#true]
            (link a)                         | [[a], [a, b, t]]   | [#true]
            (= (link a) {b t})               | [[a], [b, t]]      | [#true]
            """)
    void aPatternLimitsArgumentsAndValues(String pattern, String arguments, String values) {
        SharingRule rule = rules(pattern).get(0);

        assertThat(rule.arguments()).hasToString(arguments);
        assertThat(rule.values()).hasToString(values);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(big a) (big b) - Bob ((at t) - city) - (either bob cat) (link a)",
                "((big a) (big b) - Bob) (((at t) - city) - (either bob cat)) ((link a))",
                "((big a) - bob) ((big b) - bob) ((= (at t) a) - (either bob cat)) (link a)"
            })
    void anAudienceCoversThePatternsSinceTheLastOne(String sharedData) {
        assertThat(rules(sharedData))
                .map(SharingRule::audience)
                .containsExactly(Set.of("bob"), Set.of("bob"), Set.of("bob", "cat"), Set.of());
    }

    @Test
    void aPatternForAnUndeclaredSymbolIsAWarning() {
        assertThat(rules("((pos ?p - parcel) - shelf) (big a)"))
                .map(SharingRule::symbol)
                .containsExactly("big");
        assertThat(Texts.warnings(DOMAIN, problem("(bigg a)")))
                .singleElement()
                .asString()
                .contains("shares nothing", "did you mean `big`?");
    }

    @Test
    void aMisspeltTypeInAPatternIsAnError() {
        assertThat(Texts.errors(DOMAIN, problem("((at t) - cty) - bob"))).contains("did you mean `city`?");
    }
}

package dev.baton.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two comparisons with the release let additions pass, and nothing else. */
class ReleasedGuardsTest {
    private static final String RELEASED = "{'steps': [{'id': 1}]}";

    @Test
    void aNewFieldPasses() {
        String today = "{'steps': [{'id': 1, 'end': 2}], 'more': true}";

        assertThat(surface(today).lostFrom(surface(RELEASED).text())).isEmpty();
        Released.assertHolds(json(today), json(RELEASED), "plan");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'steps': [{'number': 1}]}            | plan.steps[0].id
            {'steps': [{'id': '1'}]}              | plan.steps[0].id
            {'steps': [{'id': 1}, {'id': null}]}  | the length of plan.steps
            """)
    void aLostFieldOrAnotherTypeFails(String today, String place) {
        assertThat(surface(today).lostFrom(surface(RELEASED).text())).containsExactly("solve > .steps[].id: number");
        assertThatThrownBy(() -> Released.assertHolds(json(today), json(RELEASED), "plan"))
                .hasMessageContaining(place);
    }

    @Test
    void anotherStoredValueFails() {
        assertThatThrownBy(() -> Released.assertHolds(json("{'steps': [{'id': 2}]}"), json(RELEASED), "plan"))
                .hasMessageContaining("plan.steps[0].id");
    }

    @Test
    void aLostHeadingFails() {
        assertThat(new Surface().lostFrom("baton solve\n  --seed takes 1\n"))
                .containsExactly("baton solve > --seed takes 1");
    }

    private static Surface surface(String text) {
        Surface surface = new Surface();
        surface.addFields("solve", Released.values(text.replace('\'', '"')));
        return surface;
    }

    private static JsonNode json(String text) {
        return Released.values(text.replace('\'', '"')).get(0);
    }
}

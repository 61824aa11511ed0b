package dev.baton.agent.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.TinyTask;
import dev.baton.agent.task.Task;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ann tells Bob when the van is at the gate. The yard and the shed are her secret. */
class HiddenValuesTest {
    private static final String DOMAIN = """
            (:requirements :typing :fluents) (:types place - object stop - place) (:functions (van) - place)
            (:action drive :parameters (?to - place) :effect (assign (van) ?to))""";

    private final Task ann = TinyTask.graphs(
                    true,
                    TinyTask.role("ann", DOMAIN, """
                            (:objects gate - stop yard shed - place) (:shared-data ((van) - stop) - bob)
                            (:init (= (van) yard)) (:global-goal (= (van) gate))"""),
                    TinyTask.role("bob", DOMAIN, "(:objects gate - stop) (:init) (:global-goal (= (van) gate))"))
            .get(0)
            .task();
    private final HiddenValues hidden = ann.hidden();

    @Test
    void allHiddenValuesLookAlikeToAPeer() {
        int marker = hidden.markerFor(van("yard"));

        assertThat(hidden.markerFor(van("shed"))).isEqualTo(marker);
        assertThat(hidden.asPeersSee(new int[] {van("yard"), van("shed"), van("gate")}))
                .containsExactlyInAnyOrder(marker, van("gate"));
    }

    @Test
    void onlyAWithheldFluentBringsASecrecyMarker() {
        int secrecy = hidden.secrecyMarker(ann.vocabulary().variableOf(van("yard")));

        assertThat(hidden.withMarkers(new int[] {van("gate")})).containsExactly(van("gate"));
        assertThat(hidden.withMarkers(new int[] {van("yard")})).containsExactlyInAnyOrder(van("yard"), secrecy);
        assertThat(hidden.mostTelling(new int[] {van("yard"), secrecy})).containsExactly(van("yard"));
    }

    @Test
    void aMarkerAloneLeavesTheValueOpen() {
        int marker = hidden.markerFor(van("yard"));

        assertThat(hidden.leaveValueOpen(new int[] {marker})).isTrue();
        assertThat(hidden.leaveValueOpen(new int[] {marker, van("yard")})).isFalse();
    }

    private int van(String place) {
        return ann.vocabulary().intern(new Fluent(new Variable("van", List.of()), place, false), 0);
    }
}

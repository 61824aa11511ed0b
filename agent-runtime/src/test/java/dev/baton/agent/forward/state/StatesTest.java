package dev.baton.agent.forward.state;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.TinyTask;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.sharing.Agents;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatesTest {
    private final StateModel model = TinyTask.lamp("(and (wise) (rested))");
    private final int[] start = model.layout().initialState();

    @Test
    void onlyOperatorsWhosePreconditionsHoldAreApplicable() {
        assertThat(applicable(start)).containsExactlyInAnyOrder("light", "sleep", "hum");
        assertThat(applicable(after("light"))).containsExactlyInAnyOrder("read", "snuff", "hum");
    }

    @Test
    void theGoalTestCountsUnmetConjuncts() {
        assertThat(Stream.of(start, after("sleep"), after("sleep", "light", "read"))
                        .map(model.goals()::unmet))
                .containsExactly(2, 1, 0);
    }

    @Test
    void theDifferenceOfTwoStatesTurnsOneIntoTheOther() {
        int[] from = after("light");
        int[] to = after("light", "read", "snuff");

        model.layout().learn(from, model.layout().difference(from, to));

        assertThat(from).isEqualTo(to);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLighterPathToAKnownStateCountsOnlyWhereItHasMoreMerit(boolean reopens) {
        SearchSpace space = new SearchSpace(start);
        int heavy = space.addStep(after("hum"), SearchSpace.FIRST, 0, 30, 1);

        assertThat(space.addStep(after("hum"), SearchSpace.FIRST, 0, 30, 1)).isEqualTo(heavy);
        assertThat(space.weightOf(space.addLeg(after("hum"), SearchSpace.FIRST, 10, reopens ? 0 : 1, false)))
                .isEqualTo(reopens ? 10 : 30);
        assertThat(space.isSuperseded(heavy)).isEqualTo(reopens);
    }

    @Test
    void aPeerTellsStatesApartThatDifferOnlyInAPrivateFact() {
        String requirements = "(:requirements :factored-privacy) ";
        List<DisRpg> graphs = TinyTask.graphs(
                false,
                TinyTask.role("ann", requirements + """
                        (:predicates (done) (:private (ready)))
                        (:action prepare :effect (ready))
                        (:action finish :precondition (ready) :effect (done))""", "(:init) (:goal (done))"),
                TinyTask.role("bob", requirements + "(:predicates (done))", "(:init) (:goal (done))"));
        StateModel ann = StateModel.of(graphs.get(0));
        StateModel bob = StateModel.of(graphs.get(1));
        List<Agents> groups = Stream.of(ann, bob)
                .flatMap(agent -> Tokens.groupsOf(agent.task()).stream())
                .toList();
        Tokens annsTokens =
                new Tokens(ann.task(), ann.layout(), groups, ann.layout().initialState());
        Tokens bobsTokens =
                new Tokens(bob.task(), bob.layout(), groups, bob.layout().initialState());
        int[] before = Arrays.copyOf(bob.layout().initialState(), bobsTokens.stateLength());
        int[] heard = before.clone();

        bobsTokens.learn(
                heard,
                annsTokens.difference(
                        ann.layout().initialState(),
                        TinyTask.path(ann, "prepare").finalState()));

        assertThat(heard).isNotEqualTo(before);
        assertThat(bob.layout().difference(before, heard)).isEmpty();
    }

    private int[] after(String... actions) {
        return TinyTask.path(model, actions).finalState();
    }

    private List<String> applicable(int[] state) {
        IntArrayList operators = new IntArrayList();
        model.successors().findApplicable(state, operators);
        return TinyTask.actions(model, operators);
    }
}

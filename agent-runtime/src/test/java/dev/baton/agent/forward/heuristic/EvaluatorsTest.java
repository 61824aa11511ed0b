package dev.baton.agent.forward.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.TinyTask;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.message.ProjectedAction;
import dev.baton.agent.message.StatesMessage.ProposedState;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EvaluatorsTest {
    private final StateModel model = TinyTask.lamp("(wise)");
    private final Evaluator relaxedPlan = relaxedPlan(model, List.of());

    @Test
    void theRelaxedPlanWeighsItsStepsAndPrefersThoseThatCanBeTakenAtOnce() {
        assertThat(relaxedPlan.estimate(0, after())).isEqualTo(2 * Weights.STEP);

        IntArrayList preferred = new IntArrayList();
        relaxedPlan.collectPreferred(preferred);
        assertThat(TinyTask.actions(model, preferred)).containsExactly("light");
        assertThat(relaxedPlan.estimate(0, after("light", "read"))).isZero();
    }

    @Test
    void aStateWithoutARelaxedPlanIsADeadEndWhateverIsAdded() {
        Evaluator sum = new SumEvaluator(relaxedPlan, new PeerGoalCount(3));

        assertThat(sum.estimate(0, after("light", "snuff"))).isEqualTo(Evaluator.DEAD_END);
    }

    @Test
    void aPeersProjectedActionLeadsOutOfADeadEndAndCountsDouble() {
        int[] lit =
                model.task().operators().get(TinyTask.operator(model, "read")).preconditions();
        Evaluator helped = relaxedPlan(model, List.of(new ProjectedAction(new int[0], lit, 30)));

        assertThat(helped.estimate(0, after("light", "snuff"))).isEqualTo(2 * 30 + Weights.STEP);
    }

    @Test
    void aGoalThatTheRelaxedPlanWouldUndoCountsAgainstTheState() {
        StateModel thrifty = TinyTask.lamp("(and (wise) (oil))");

        assertThat(relaxedPlan(thrifty, List.of()).estimate(0, thrifty.layout().initialState()))
                .isGreaterThanOrEqualTo(2 * Weights.STEP + SearchSettings.FAIR_UNDO_PENALTY);
    }

    @Test
    void thePeersGoalsAreCountedAlongEachPath() {
        PeerGoalCount count = new PeerGoalCount(2);
        Evaluator sum = new SumEvaluator(relaxedPlan, count);

        sum.noteProposal(0, new ProposedState(0, new int[0], List.of(), List.of(), 10, -1, false, List.of(), 0), 1);
        sum.noteStep(0, 0, 2);
        sum.noteStep(1, 0, 3);

        assertThat(IntStream.range(0, 4).map(count::unmetIn)).containsExactly(2, 1, 2, 1);
        assertThat(sum.estimate(3, after())).isLessThan(sum.estimate(2, after()));
    }

    @Test
    void aStateIsNovelByANewFactOrANewPairWithinItsClass() {
        Novelty novelty =
                new Novelty(model.layout(), model.layout().mask(model.task().vocabulary()::isValue));

        assertThat(Stream.of(after("light"), after("hum"), after("light", "hum"), after("hum"))
                        .map(state -> novelty.widthOf(state, 0)))
                .containsExactly(1, 1, 2, Novelty.STALE);
        assertThat(novelty.widthOf(after("hum"), 1)).isEqualTo(1);
    }

    private int[] after(String... actions) {
        return TinyTask.path(model, actions).finalState();
    }

    private static Evaluator relaxedPlan(StateModel model, List<ProjectedAction> peers) {
        return new RelaxedPlanHeuristic(
                model.layout(),
                new Relaxation(model, peers, List.of()),
                SearchSettings.greedy(model.graph().weights()));
    }
}

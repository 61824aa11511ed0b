package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StateNumbers;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Operator;
import java.util.function.IntToDoubleFunction;

/**
 * What a relaxed plan leaves out where it meets a comparison by one step of the right direction: the further steps that
 * it takes to close the gap, as in the subgoaling relaxation (Scala, Haslum and Thiébaux).
 */
final class Repetitions {
    /** Where only peers move a number, its gap at the start is taken to need so many of their steps. */
    private static final int STEPS_OF_PEERS = 4;

    private static final int MOST = 10_000;

    private final DisRpg graph;
    private final Measures measures;
    private final Vocabulary vocabulary;
    private final StateNumbers numbers;

    /** By trend, the most that one of this agent's steps moves its number; infinite if that depends on the state. */
    private final IntDoubleHashMap strides = new IntDoubleHashMap();

    Repetitions(StateModel model) {
        this.graph = model.graph();
        this.measures = model.measures();
        this.vocabulary = model.task().vocabulary();
        this.numbers = model.layout().numbers();
        if (numbers.all().length > 0) {
            model.task().operators().stream().flatMap(Operator::possibleChanges).forEach(this::note);
        }
    }

    /** The weight of the further steps, if the fluent is a comparison that a trend supports, and else 0. */
    int weightFor(int fluent, int[] support, int[] state) {
        Threshold threshold =
                support.length == 1 ? measures.computed().thresholds().get(fluent) : null;
        if (threshold == null || vocabulary.valueOf(support[0]) == Vocabulary.SET) {
            return 0;
        }
        int trend = support[0];
        int number = vocabulary.withValue(trend, Vocabulary.TRUE);
        double stride = strides.containsKey(trend)
                ? strides.get(trend)
                : Math.max(1, gap(threshold, number, measures::initialValueOf) / STEPS_OF_PEERS);
        double steps = Math.min(MOST, Math.ceil(gap(threshold, number, numbers.in(state)) / stride));
        // Each costs what the first did from the initial state, so that the estimate falls as the number moves.
        return steps > 1 ? ((int) steps - 1) * Math.min(MOST, graph.costOf(trend)) : 0;
    }

    private static double gap(Threshold threshold, int number, IntToDoubleFunction values) {
        return Math.abs(threshold.turningPoint(number, values) - values.applyAsDouble(number));
    }

    private void note(Change change) {
        double amount = Math.abs(change.amount().constant());
        for (int trend : change.trends()) {
            strides.put(trend, Math.max(strides.get(trend), Double.isNaN(amount) ? Double.POSITIVE_INFINITY : amount));
        }
    }
}

package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The numbers that an agent's own steps use up, such as fuel or free room, and what fills them again. */
public final class Supplies {
    /**
     * One such number.
     *
     * @param sign 1 if steps lower it until a condition stops them, and -1 if they raise it
     * @param limit the value at which nothing is left
     * @param uses by operator, how much of it that takes
     * @param refills the trends of the changes that may give some back
     */
    public record Supply(int number, int sign, double limit, double[] uses, int[] refills) {
        public double leftIn(int[] state, StateLayout layout) {
            return sign * (layout.numbers().valueOf(state, number) - limit);
        }
    }

    private Supplies() {}

    public static List<Supply> of(Task task) {
        Map<Integer, Supply> found = new TreeMap<>();
        for (Operator operator : task.operators()) {
            for (int need : operator.preconditions()) {
                Threshold threshold = task.measures().computed().thresholds().get(need);
                if (threshold != null) {
                    operator.changes().forEach(change -> noteGuard(threshold, change, task, found));
                }
            }
        }
        return found.values().stream().map(supply -> withUses(supply, task)).toList();
    }

    /** A step uses a number up if it moves it by a fixed amount towards where its own condition fails. */
    private static void noteGuard(Threshold threshold, Change change, Task task, Map<Integer, Supply> found) {
        double amount = change.sets() ? Double.NaN : change.amount().constant();
        double limit = threshold.turningPoint(change.number(), task.measures()::initialValueOf) + amount;
        if (Double.isFinite(limit) && amount != 0 && !threshold.mayGainFrom(change.number(), amount)) {
            Supply supply = new Supply(change.number(), amount < 0 ? 1 : -1, limit, new double[0], new int[0]);
            // Of a tank, both ends may be guarded. It is the lower one that strands.
            found.merge(
                    change.number(),
                    supply,
                    (one, other) -> one.sign != other.sign
                            ? (one.sign > 0 ? one : other)
                            : (one.sign * one.limit <= other.sign * other.limit ? one : other));
        }
    }

    private static Supply withUses(Supply supply, Task task) {
        double[] uses = new double[task.operators().size()];
        IntArrayList refills = new IntArrayList();
        for (int index = 0; index < uses.length; index++) {
            for (Change change : task.operators().get(index).changes()) {
                double gain = change.sets()
                        ? Double.NaN
                        : supply.sign * change.amount().constant();
                if (change.number() == supply.number && gain <= 0) {
                    uses[index] -= gain;
                } else if (change.number() == supply.number) {
                    int drain = task.vocabulary()
                            .withValue(supply.number, supply.sign > 0 ? Vocabulary.LESS : Vocabulary.MORE);
                    refills.add(Ints.filter(change.trends(), trend -> trend != drain));
                }
            }
        }
        return new Supply(supply.number, supply.sign, supply.limit, uses, Ints.distinct(refills));
    }
}

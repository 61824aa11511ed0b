package dev.baton.agent.graph;

import dev.baton.agent.ints.ByVariable;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far the numbers can go that only this agent changes. A number that steps raise can still have a ceiling: unloading
 * frees no more room than loading took. That shows where each step that raises it uses up a fact, a <em>token</em>, that
 * only steps which lowered it as much give. The number and the worth of the tokens that hold then never grow in sum.
 */
public final class NumberBounds {
    /** Enough to lead from the end of one durative action to the start of another. */
    private static final int MOST_TOKENS_IN_A_ROW = 3;

    private final Task task;
    private final Vocabulary vocabulary;
    private final Achievers achievers;

    /** By fluent or by number, the operators that may give or change it. */
    private final ByVariable writers = new ByVariable();

    private final Map<Side, Double> known = new HashMap<>();

    public NumberBounds(Task task, Achievers achievers) {
        this.task = task;
        this.vocabulary = task.vocabulary();
        this.achievers = achievers;
        for (int index = 0; index < task.operators().size(); index++) {
            Operator operator = task.operators().get(index);
            int[] numbers = operator.possibleChanges()
                    .mapToInt(Change::number)
                    .distinct()
                    .toArray();
            for (int written : Ints.concat(operator.possibleEffects(), numbers)) {
                writers.add(written, index);
            }
        }
    }

    /** The same task, in whose relaxations no step makes a comparison true that asks for more than the bounds allow. */
    static Task tighten(Task task, Achievers achievers) {
        if (task.measures().computed().thresholds().isEmpty()) {
            return task;
        }
        NumberBounds bounds = new NumberBounds(task, achievers);
        BitSet hopeless = new BitSet();
        task.measures().computed().thresholds().forEach((fluent, one) -> hopeless.set(fluent, bounds.rulesOut(one)));
        return task.withMeasures(task.measures().neverImplying(hopeless));
    }

    /** The most that a number can be or, if {@code direction} is -1, the least. NaN if no bound is known. */
    public double extreme(int number, int direction) {
        return known.computeIfAbsent(new Side(number, direction), side -> direction * ceiling(side));
    }

    /** Whether the comparison fails even with each of its numbers at the bound that suits it. */
    public boolean rulesOut(Threshold threshold) {
        IntToDoubleFunction best = number -> threshold.mayGainFrom(number, 1)
                ? threshold.mayGainFrom(number, -1) ? Double.NaN : extreme(number, 1)
                : extreme(number, -1);
        return !Double.isNaN(
                        threshold.left().valueIn(best, 0) - threshold.right().valueIn(best, 0))
                && !threshold.holdsIn(best);
    }

    /** A number, seen upside down if {@code direction} is -1. */
    private record Side(int number, int direction) {
        /** The most that the operator adds to it; NaN if that depends on the state. */
        double gain(Operator operator) {
            double gain = amounts(operator.changes().stream(), false).sum();
            for (Operator.ConditionalEffect effect : operator.conditionalEffects()) {
                gain += Math.max(0, amounts(effect.changes().stream(), false).sum());
            }
            return gain;
        }

        DoubleStream amounts(Stream<Change> changes, boolean set) {
            return changes.filter(change -> change.number() == number && change.sets() == set)
                    .mapToDouble(change -> direction * change.amount().constant());
        }
    }

    private double ceiling(Side side) {
        if (side.number == task.measures().totalCost()
                || !IntStream.of(Vocabulary.MORE, Vocabulary.LESS, Vocabulary.SET)
                        .allMatch(trend -> isOwn(vocabulary.withValue(side.number, trend)))) {
            return Double.NaN;
        }
        Map<Integer, Double> worth = new LinkedHashMap<>();
        if (!writersOf(side.number).allMatch(operator -> isPaidFor(operator, 0, side, MOST_TOKENS_IN_A_ROW, worth))
                || !worth.keySet().stream().flatMap(this::writersOf).allMatch(one -> keepsSum(one, side, worth))) {
            return Double.NaN;
        }
        double ceiling = side.direction * task.measures().initialValueOf(side.number);
        for (double value : side.amounts(writersOf(side.number).flatMap(Operator::possibleChanges), true)
                .toArray()) {
            ceiling = worth.isEmpty() ? Math.max(ceiling, value) : Double.NaN;
        }
        for (Map.Entry<Integer, Double> token : worth.entrySet()) {
            ceiling = Decimals.apply(
                    Arithmetic.PLUS, ceiling, task.holdsInitially(token.getKey()) ? token.getValue() : 0);
        }
        return ceiling;
    }

    /** Whether the operator lowers the number by what is owed, or uses up a token that is worth the rest. Notes that worth. */
    private boolean isPaidFor(Operator operator, double owed, Side side, int tokensLeft, Map<Integer, Double> worth) {
        double rest = owed + side.gain(operator);
        if (rest <= 0 || Double.isNaN(rest) || tokensLeft == 0) {
            return rest <= 0;
        }
        for (int token : tokensUsedBy(operator)) {
            Map<Integer, Double> more = new LinkedHashMap<>(Map.of(token, rest));
            if (worth.getOrDefault(token, 0.0) >= rest
                    || writersOf(token).allMatch(giver -> isPaidFor(giver, rest, side, tokensLeft - 1, more))) {
                more.forEach((fluent, amount) -> worth.merge(fluent, amount, Math::max));
                return true;
            }
        }
        return false;
    }

    private boolean keepsSum(Operator operator, Side side, Map<Integer, Double> worth) {
        IntToDoubleFunction worthOf = fluent -> worth.getOrDefault(fluent, 0.0);
        return side.gain(operator)
                        + Arrays.stream(operator.possibleEffects())
                                .mapToDouble(worthOf)
                                .sum()
                <= Arrays.stream(tokensUsedBy(operator)).mapToDouble(worthOf).sum();
    }

    private int[] tokensUsedBy(Operator operator) {
        return Ints.filter(
                operator.preconditions(),
                need -> vocabulary.isValue(need)
                        && isOwn(need)
                        && Ints.any(
                                operator.effects(),
                                effect -> effect != need
                                        && vocabulary.isValue(effect)
                                        && vocabulary.variableOf(effect) == vocabulary.variableOf(need)));
    }

    /** Whether no peer can bring the fluent about. */
    private boolean isOwn(int fluent) {
        return !task.isPartlyHidden(vocabulary.variableOf(fluent))
                && achievers.producersOf(fluent).without(task.roster().self()).isEmpty();
    }

    private Stream<Operator> writersOf(int fluent) {
        return Arrays.stream(writers.get(fluent)).mapToObj(task.operators()::get);
    }
}

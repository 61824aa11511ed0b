package dev.baton.agent.diagnosis;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.NumberBounds;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Inequality;
import dev.baton.agent.quantity.Amount;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges ground comparisons by an agent's dis-RPG, and says what the numbers in one that fails can be. */
final class Comparisons {
    private final DisRpg graph;
    private final Task task;
    private final Vocabulary vocabulary;
    private final Map<Threshold, Integer> fluents = new HashMap<>();
    private final BitSet tracked = new BitSet();
    private @Nullable NumberBounds bounds;

    Comparisons(DisRpg graph) {
        this.graph = graph;
        this.task = graph.task();
        this.vocabulary = task.vocabulary();
        task.measures().computed().thresholds().forEach((fluent, threshold) -> fluents.put(threshold, fluent));
        Arrays.stream(task.measures().numbers()).forEach(tracked::set);
    }

    /** The condition that a number have a value. */
    static Formula defined(Atom number) {
        Expression value = new Expression.Value(number);
        return new Formula.Comparison(Inequality.EQUAL, value, value);
    }

    boolean mayHold(Formula.Comparison comparison) {
        Threshold threshold = ground(comparison);
        Integer fluent = fluents.get(threshold);
        if (fluent != null) {
            return graph.levelOf(fluent) != DisRpg.UNREACHED;
        }
        return threshold.holdsIn(task.measures()::initialValueOf)
                || (!bounds().rulesOut(threshold)
                        && Ints.any(
                                threshold.numbers(),
                                number -> IntStream.of(1, -1)
                                                .anyMatch(
                                                        way -> threshold.mayGainFrom(number, way) && moves(number, way))
                                        || isReached(number, Vocabulary.SET)));
    }

    /** What follows "needs", such as {@code (>= (free n1) 40), but (free n1) is at most 33}. */
    String shortfall(Formula.Comparison comparison) {
        List<Atom> atoms = Formulas.atoms(comparison).distinct().toList();
        for (Atom atom : atoms) {
            int number = numberOf(atom);
            if (Double.isNaN(task.measures().initialValueOf(number))
                    && resetsOf(number).findAny().isEmpty()
                    && !isReached(number, Vocabulary.SET)) {
                return "a value for " + task.notation().of(atom, true) + ", which has none";
            }
        }
        List<String> values = atoms.stream()
                .flatMap(atom -> range(atom, ground(comparison)).stream())
                .toList();
        return task.notation().of(comparison)
                + (values.isEmpty() ? ", which never holds" : ", but " + String.join(" and ", values));
    }

    private Optional<String> range(Atom atom, Threshold threshold) {
        int number = numberOf(atom);
        double initial = task.measures().initialValueOf(number);
        String subject = task.notation().of(atom, true) + " is ";
        if (!tracked.get(number)) {
            return Optional.of(subject + Decimals.text(initial));
        }
        boolean tooHigh = threshold.relation() == Inequality.EQUAL
                && threshold.turningPoint(number, task.measures()::initialValueOf) < initial;
        int way = threshold.mayGainFrom(number, 1) && !tooHigh ? 1 : -1;
        double extreme = moves(number, way) || isReached(number, Vocabulary.SET)
                ? bounds().extreme(number, way)
                : way
                        * DoubleStream.concat(DoubleStream.of(initial), resetsOf(number))
                                .filter(value -> !Double.isNaN(value))
                                .map(value -> way * value)
                                .max()
                                .orElse(Double.NaN);
        return Double.isNaN(extreme)
                ? Optional.empty()
                : Optional.of(subject + (way > 0 ? "at most " : "at least ") + Decimals.text(extreme));
    }

    /** The values that this agent's steps in the graph set the number to. */
    private DoubleStream resetsOf(int number) {
        return task.operators().stream()
                .flatMap(Operator::possibleChanges)
                .filter(change -> change.number() == number
                        && change.sets()
                        && Ints.any(change.trends(), trend -> graph.levelOf(trend) != DisRpg.UNREACHED))
                .mapToDouble(change -> change.amount().constant());
    }

    private boolean moves(int number, int way) {
        return isReached(number, way > 0 ? Vocabulary.MORE : Vocabulary.LESS);
    }

    private boolean isReached(int number, int trend) {
        return graph.levelOf(vocabulary.withValue(number, trend)) != DisRpg.UNREACHED;
    }

    private Threshold ground(Formula.Comparison comparison) {
        return new Threshold(comparison.relation(), ground(comparison.left()), ground(comparison.right()));
    }

    private Amount ground(Expression expression) {
        if (expression instanceof Expression.Operation both) {
            return Amount.of(both.arithmetic(), ground(both.left()), ground(both.right()));
        } else if (expression instanceof Expression.Value value) {
            int number = numberOf(value.atom());
            return tracked.get(number)
                    ? new Amount.Current(number)
                    : new Amount.Fixed(task.measures().initialValueOf(number));
        }
        return new Amount.Fixed(((Expression.Constant) expression).number().doubleValue());
    }

    private int numberOf(Atom atom) {
        return task.fluentOf(new Formula.Literal(atom, true));
    }

    private NumberBounds bounds() {
        if (bounds == null) {
            bounds = new NumberBounds(task, graph.achievers());
        }
        return bounds;
    }
}

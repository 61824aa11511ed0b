package dev.baton.agent.task;

import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.baton.agent.ints.ByVariable;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Update;
import dev.baton.agent.quantity.Amount;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Measures.Implication;
import dev.baton.agent.task.lifted.Condition;
import dev.baton.agent.task.lifted.Pattern;
import dev.baton.agent.task.lifted.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Grounds what speaks of numbers. One that nothing changes gives way to its value, and each comparison of the others
 * becomes a private fluent, so that conditions stay conjunctions of fluents.
 */
final class NumberTable {
    private static final int[] NO_TRENDS = {};

    /** A number is set to a fixed value. */
    private record Reset(int number, double value) {}

    private final Visibility visibility;
    private final Vocabulary vocabulary;
    private final Notation notation;
    private final OwnVariables variables;
    private final ComputedFacts computed;
    private final IntDoubleHashMap values;
    private final BitSet tracked;
    private final Map<Threshold, Integer> thresholds = new HashMap<>();
    private final Map<Reset, Integer> resets = new LinkedHashMap<>();

    NumberTable(
            Visibility visibility,
            Notation notation,
            OwnVariables variables,
            ComputedFacts computed,
            Groundwork groundwork) {
        this.visibility = visibility;
        this.vocabulary = visibility.vocabulary();
        this.notation = notation;
        this.variables = variables;
        this.computed = computed;
        this.values = groundwork.values().clone();
        this.tracked = (BitSet) groundwork.tracked().clone();
        groundwork.timed().forEach(fact -> tracked.clear(vocabulary.variableOf(fact.fluent())));
    }

    /** The variables of the numbers that states keep track of. */
    BitSet tracked() {
        return tracked;
    }

    IntDoubleHashMap initialValues() {
        return values;
    }

    double initialValueOf(int number) {
        return values.getOrDefault(number, Double.NaN);
    }

    /** A private number that starts at 0. */
    int madeUp(String description) {
        int number = vocabulary.madeUp(description);
        tracked.set(vocabulary.variableOf(number));
        values.put(number, 0);
        return number;
    }

    Amount ground(Term term, int[] binding) {
        return ground(term.expression(), term.patterns(), binding);
    }

    /** A cost that has no value counts as 0. */
    Amount costOf(Pattern function, int[] binding) {
        Amount cost = valueOf(function, binding);
        return cost instanceof Amount.Fixed fixed && Double.isNaN(fixed.value()) ? Amount.Fixed.ZERO : cost;
    }

    Threshold ground(Condition.Comparison comparison, int[] binding) {
        return new Threshold(
                comparison.relation(), ground(comparison.left(), binding), ground(comparison.right(), binding));
    }

    /** The fluent that says that a comparison holds. */
    int fluentOf(Threshold threshold) {
        return thresholds.computeIfAbsent(threshold, unused -> {
            int fluent = variables.add(notation.of(threshold), threshold.holdsIn(this::initialValueOf));
            computed.add(fluent, threshold);
            return fluent;
        });
    }

    Change change(Update.Kind kind, int number, Amount amount) {
        Amount net = switch (kind) {
            case ASSIGN, INCREASE -> amount;
            case DECREASE -> Amount.of(Arithmetic.MINUS, Amount.Fixed.ZERO, amount);
            case SCALE_UP -> Amount.of(Arithmetic.TIMES, new Amount.Current(number), amount);
            case SCALE_DOWN -> Amount.of(Arithmetic.DIVIDED_BY, new Amount.Current(number), amount);
        };
        if (!tracked.get(vocabulary.variableOf(number))) {
            return new Change(
                    number, false, values.containsKey(number) ? net : new Amount.Fixed(Double.NaN), NO_TRENDS);
        } else if (visibility.isWithheld(number)) {
            throw notation.unsharedNumber(number);
        }
        return new Change(number, !kind.commutes(), net, trendsOf(number, !kind.commutes(), net.constant()));
    }

    /** Which comparisons each trend of a number may make true. */
    List<Implication> implications() {
        ByVariable readers = new ByVariable();
        computed.thresholds()
                .forEach((fluent, threshold) ->
                        Arrays.stream(threshold.numbers()).forEach(number -> readers.add(number, fluent)));
        List<Implication> implications = new ArrayList<>();
        tracked.stream().forEach(variable -> {
            int number = vocabulary.fluent(variable, Vocabulary.TRUE, false);
            int[] all = readers.get(number);
            implications.add(
                    implication(vocabulary.withValue(number, Vocabulary.MORE), all, one -> one.mayGainFrom(number, 1)));
            implications.add(implication(
                    vocabulary.withValue(number, Vocabulary.LESS), all, one -> one.mayGainFrom(number, -1)));
            implications.add(implication(vocabulary.withValue(number, Vocabulary.SET), all, one -> true));
        });
        resets.forEach((reset, trend) -> implications.add(implication(
                trend,
                readers.get(reset.number),
                one -> one.numbers().length > 1 || one.holdsIn(number -> reset.value))));
        return implications;
    }

    private Implication implication(int trend, int[] candidates, Predicate<Threshold> follows) {
        return new Implication(
                new int[] {trend},
                Ints.filter(
                        candidates,
                        fluent -> follows.test(
                                Objects.requireNonNull(computed.thresholds().get(fluent)))),
                true);
    }

    /** {@code amount} is NaN if it depends on the state. */
    private int[] trendsOf(int number, boolean sets, double amount) {
        if (sets && !Double.isNaN(amount) && visibility.isPrivate(number)) {
            return new int[] {
                resets.computeIfAbsent(
                        new Reset(number, amount),
                        unused -> vocabulary.withValue(
                                vocabulary.madeUp("(assign " + notation.of(number) + " " + amount + ")"),
                                Vocabulary.SET))
            };
        }
        IntStream trends = sets
                ? IntStream.of(Vocabulary.SET)
                : IntStream.of(Vocabulary.MORE, Vocabulary.LESS)
                        .filter(trend -> !(trend == Vocabulary.MORE ? amount <= 0 : amount >= 0));
        return trends.map(trend -> vocabulary.withValue(number, trend)).toArray();
    }

    private Amount ground(Expression expression, Map<Atom, Pattern> patterns, int[] binding) {
        if (expression instanceof Expression.Constant constant) {
            return new Amount.Fixed(constant.number().doubleValue());
        } else if (expression instanceof Expression.Value value) {
            return valueOf(Objects.requireNonNull(patterns.get(value.atom())), binding);
        } else if (expression instanceof Expression.Operation both) {
            return Amount.of(
                    both.arithmetic(), ground(both.left(), patterns, binding), ground(both.right(), patterns, binding));
        }
        return new Amount.StepDuration();
    }

    private Amount valueOf(Pattern function, int[] binding) {
        int variable = function.findVariable(binding, vocabulary);
        if (variable == TupleTable.ABSENT) {
            return new Amount.Fixed(Double.NaN);
        }
        int number = vocabulary.fluent(variable, Vocabulary.TRUE, false);
        return tracked.get(variable) ? new Amount.Current(number) : new Amount.Fixed(initialValueOf(number));
    }
}

package dev.baton.agent.task;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Amount;
import dev.baton.agent.quantity.Change;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ground action (Definition 3) with a conjunction of fluents as its precondition; an action with a disjunction gives one operator
 * for each way to satisfy it. Static fluents are left out.
 *
 * @param action the name as written
 * @param arguments ids of names
 * @param effects a value is assigned, an exclusion is retracted, and a secrecy marker goes with each that is withheld
 * @param cost in a classical task as the domain gives it, and otherwise about what it adds to the metric
 * @param placement present in a temporal task
 */
public record Operator(
        String action,
        int[] arguments,
        int[] preconditions,
        int[] effects,
        List<ConditionalEffect> conditionalEffects,
        List<Change> changes,
        double cost,
        @Nullable Placement placement) {

    /** Effects that happen if all of {@code condition} holds beforehand. */
    public record ConditionalEffect(int[] condition, int[] effects, List<Change> changes) {}

    /** All that the operator may bring about. */
    public int[] possibleEffects() {
        int[] possible = effects;
        for (ConditionalEffect conditional : conditionalEffects) {
            possible = Ints.union(possible, conditional.effects());
        }
        return possible;
    }

    public Stream<Change> possibleChanges() {
        return Stream.concat(changes.stream(), conditionalEffects.stream().flatMap(effect -> effect.changes.stream()));
    }

    /** Null in a task without time. */
    public Placement.@Nullable Part part() {
        return placement == null ? null : placement.part();
    }

    /** The same with these as its only precondition and effects on facts. */
    public Operator settled(int[] needs, int[] gives) {
        return new Operator(action, arguments, needs, gives, List.of(), changes, cost, placement);
    }

    Operator with(int[] needs, int[] gives) {
        return new Operator(action, arguments, needs, gives, conditionalEffects, changes, cost, placement);
    }

    Operator placed(double price, @Nullable Placement where) {
        return new Operator(action, arguments, preconditions, effects, conditionalEffects, changes, price, where);
    }

    /** The same with an amount in place of {@code ?duration}, and one more change if there is one. */
    Operator lasting(Amount duration, List<Change> more) {
        UnaryOperator<List<Change>> fill =
                some -> some.stream().map(change -> change.lasting(duration)).toList();
        List<ConditionalEffect> conditional = conditionalEffects.stream()
                .map(effect -> new ConditionalEffect(effect.condition, effect.effects, fill.apply(effect.changes)))
                .toList();
        List<Change> all =
                Stream.concat(fill.apply(changes).stream(), more.stream()).toList();
        return new Operator(action, arguments, preconditions, effects, conditional, all, cost, placement);
    }
}

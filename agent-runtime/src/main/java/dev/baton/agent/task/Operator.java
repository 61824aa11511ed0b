package dev.baton.agent.task;

import dev.baton.agent.ints.Ints;
import java.util.List;

/**
 * A ground action (Definition 3) with a conjunction of fluents as its precondition; an action with a disjunction gives one operator
 * for each way to satisfy it. Static fluents are left out.
 *
 * @param action the name as written
 * @param arguments ids of names
 * @param effects a value is assigned, an exclusion is retracted, and a secrecy marker goes with each that is withheld
 * @param cost as the domain gives it, so 0 where it gives none
 */
public record Operator(
        String action,
        int[] arguments,
        int[] preconditions,
        int[] effects,
        List<ConditionalEffect> conditionalEffects,
        double cost) {

    /** Effects that happen if all of {@code condition} holds beforehand. */
    public record ConditionalEffect(int[] condition, int[] effects) {}

    /** All that the operator may bring about. */
    public int[] possibleEffects() {
        int[] possible = effects;
        for (ConditionalEffect conditional : conditionalEffects) {
            possible = Ints.union(possible, conditional.effects());
        }
        return possible;
    }
}

package dev.baton.agent.refine.utility;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.EmptyPlanMessage.ValueChange;
import dev.baton.agent.sharing.Vocabulary;

/**
 * A way to change a variable from one value to another.
 *
 * @param from {@link #ANYWHERE} if the old value does not matter
 * @param needs the values that other variables must have meanwhile, where all who see the change see those too
 * @param cost the weight of its actions, and the dis-RPG cost of whatever else they need
 */
record Transition(int from, int to, int[] needs, int cost) {
    static final int ANYWHERE = -1;

    static Transition of(ValueChange change, Vocabulary vocabulary) {
        int variable = vocabulary.variableOf(change.value());
        int[] from = Ints.filter(change.preconditions(), fluent -> vocabulary.variableOf(fluent) == variable);
        int[] needs = Ints.filter(change.preconditions(), fluent -> vocabulary.variableOf(fluent) != variable);
        return new Transition(from.length == 0 ? ANYWHERE : from[0], change.value(), needs, change.cost());
    }

    ValueChange toChange(int group) {
        return new ValueChange(group, from == ANYWHERE ? needs : Ints.union(needs, new int[] {from}), to, cost);
    }
}

package dev.baton.agent.protocol;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.ComputedFacts;
import dev.baton.agent.task.Task;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one agent knows at a moment of a {@link Replay}. */
final class ReplayState {
    private static final int[] NOTHING = {};

    private final Task task;
    private final Vocabulary vocabulary;
    private final ComputedFacts computed;

    /** By variable, for those that have been written. */
    private final Map<Integer, int[]> facts = new HashMap<>();

    private final Map<Integer, Double> values = new HashMap<>();

    /** The derived variables that are true; null until it is asked for after a change. */
    private @Nullable BitSet derived;

    ReplayState(Task task) {
        this.task = task;
        this.vocabulary = task.vocabulary();
        this.computed = task.measures().computed();
    }

    boolean holds(int fluent) {
        int variable = vocabulary.variableOf(fluent);
        Threshold threshold = computed.thresholds().get(fluent);
        if (threshold != null) {
            return threshold.holdsIn(this::valueOf);
        } else if (computed.isDerived(fluent)) {
            return derived().get(variable) == (vocabulary.valueOf(fluent) == Vocabulary.TRUE);
        }
        int[] known = facts.get(variable);
        return known == null
                ? task.holdsInitially(fluent)
                : Ints.any(known, one -> task.hidden().entails(one, fluent));
    }

    double valueOf(int number) {
        return values.getOrDefault(
                vocabulary.variableOf(number), task.measures().initialValueOf(number));
    }

    void set(int number, double value) {
        values.put(vocabulary.variableOf(number), value);
        derived = null;
    }

    /** Nothing holds of the variable until it is next learned or set. */
    void obscure(int variable) {
        facts.put(variable, NOTHING);
        values.put(variable, Double.NaN);
        derived = null;
    }

    /** The fluents replace all that was known of their variables. */
    void learn(int[] fluents) {
        for (int fluent : fluents) {
            int variable = vocabulary.variableOf(fluent);
            facts.put(variable, Ints.filter(fluents, other -> vocabulary.variableOf(other) == variable));
            derived = null;
        }
    }

    /** The same for effects, among which a retraction leaves all other values as they are. */
    void bringAbout(int[] effects) {
        int[] known = effects;
        for (int retraction : Ints.filter(effects, vocabulary::isExclusion)) {
            int[] spared = Ints.filter(
                    vocabulary.fluentsOf(vocabulary.variableOf(retraction)),
                    fluent -> holds(fluent)
                            && !Ints.any(
                                    effects,
                                    effect -> vocabulary.isExclusion(effect)
                                            && vocabulary.variableOf(effect) == vocabulary.variableOf(fluent)
                                            && vocabulary.valueOf(effect) == vocabulary.valueOf(fluent)));
            known = Ints.union(known, spared);
        }
        learn(known);
    }

    private BitSet derived() {
        if (derived != null) {
            return derived;
        }
        BitSet found = new BitSet();
        derived = found;
        computed.derive(this::holds, head -> found.set(vocabulary.variableOf(head)));
        return found;
    }
}

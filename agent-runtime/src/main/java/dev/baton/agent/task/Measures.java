package dev.baton.agent.task;

import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Objective;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.schema.Trait;
import java.util.BitSet;
import java.util.List;

/**
 * What a ground task has beyond classical planning, apart from what its operators carry.
 *
 * @param initialValues by number
 * @param totalCost the number {@code total-cost}
 * @param implications how computed facts come about, for relaxations
 * @param invariants its {@code always} constraints
 * @param duties goals that no file states: each action has ended, each timed literal has happened, each deadline is met
 * @param missesPlans whether there may be plans that its operators cannot form, even if all durative actions are split
 */
public record Measures(
        Groundwork groundwork,
        Footprints footprints,
        IntDoubleHashMap initialValues,
        int totalCost,
        List<Implication> implications,
        List<Goal> invariants,
        List<Deadline> deadlines,
        List<Goal> duties,
        List<PricedGoal> preferences,
        boolean missesPlans) {

    /** Once its needs hold, the fluents that it gives may. One that is not {@code free} takes some step. */
    public record Implication(int[] needs, int[] gives, boolean free) {}

    /** The fluent {@code met} says that the goal has held by the time, which is in ticks. */
    public record Deadline(Goal goal, long time, int met) {}

    /**
     * A preference.
     *
     * @param key the same for all agents that have it
     * @param counted whether this is the one of those agents that counts it in the metric
     */
    public record PricedGoal(Goal goal, String name, double price, long key, boolean counted) {}

    /** The same, with no implication that gives one of these fluents. */
    public Measures neverImplying(BitSet fluents) {
        List<Implication> fewer = implications.stream()
                .map(one ->
                        new Implication(one.needs, Ints.filter(one.gives, fluent -> !fluents.get(fluent)), one.free))
                .toList();
        return new Measures(
                groundwork,
                footprints,
                initialValues,
                totalCost,
                fewer,
                invariants,
                deadlines,
                duties,
                preferences,
                missesPlans);
    }

    public boolean isClassical() {
        return groundwork.traits().isEmpty();
    }

    public boolean isTemporal() {
        return groundwork.isTemporal();
    }

    /** Whether some agent's files have the trait. */
    public boolean has(Trait trait) {
        return groundwork.traits().contains(trait);
    }

    /** Whether a peer's steps can break something of an agent's and mend it again, which shows only step by step. */
    public boolean needsCheckOfEachStep() {
        return has(Trait.CONSTRAINTS) || groundwork.allSplit();
    }

    public Objective objective() {
        return groundwork.objective();
    }

    public ComputedFacts computed() {
        return footprints.computed();
    }

    /** The numbers that states keep track of. */
    public int[] numbers() {
        return footprints.numbers().stream()
                .map(variable -> footprints.vocabulary().fluent(variable, Vocabulary.TRUE, false))
                .toArray();
    }

    /** NaN if it has none. */
    public double initialValueOf(int number) {
        return initialValues.getOrDefault(number, Double.NaN);
    }
}

package dev.baton.agent.task;

import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.baton.agent.quantity.Objective;
import dev.baton.schema.Trait;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * What the agents have settled about numbers and time before they make operators.
 *
 * @param traits those of all agents' files together; empty in a classical task
 * @param values by number, its initial value
 * @param tracked the numbers' and timed literals' variables whose values some agent must find in states
 * @param watched the variables that a peer's {@code always} constraint rests on
 * @param countedByPeers the keys of the preferences that an earlier agent of the roster counts
 * @param allSplit whether each durative action is to be a start and an end
 */
public record Groundwork(
        Set<Trait> traits,
        IntDoubleHashMap values,
        List<TimedFact> timed,
        BitSet tracked,
        int[] watched,
        Objective objective,
        Set<Long> countedByPeers,
        boolean allSplit) {

    /** A timed literal. Of the agents that state it, the first has it as its {@code own}. */
    public record TimedFact(int fluent, double time, boolean own) {}

    /** In a classical task an agent goes by the costs in its own files. */
    public static Groundwork classical(IntDoubleHashMap costs) {
        return new Groundwork(Set.of(), costs, List.of(), new BitSet(), new int[0], Objective.COSTS, Set.of(), false);
    }

    public Groundwork watching(int[] variables) {
        return new Groundwork(traits, values, timed, tracked, variables, objective, countedByPeers, allSplit);
    }

    public Groundwork withAllSplit() {
        return new Groundwork(traits, values, timed, tracked, watched, objective, countedByPeers, true);
    }

    public boolean isTemporal() {
        return traits.contains(Trait.TIME);
    }
}

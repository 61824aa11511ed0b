package dev.baton.manager.task.diagnosis;

import dev.baton.schema.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * Looks for a smallest set of goals that has no plan, given that all of them together have none. It leaves goals out for
 * as long as the rest is proved impossible, and then tries every smaller set. A plan for some goals is one for any of them.
 */
final class ConflictSearch {
    private static final int MOST_TRIALS = 500;
    private static final int MOST_SETS = 100_000;

    private final int goals;
    private final Function<BitSet, Outcome> trial;
    private final List<BitSet> possible = new ArrayList<>(List.of(new BitSet()));
    private final Set<BitSet> undecided = new HashSet<>();
    private BitSet conflict = new BitSet();
    private int trials;
    private int sets;

    /**
     * @param places those of the goals, which are proved to have no plan together
     * @param smallest whether a plan is known for every smaller set
     */
    record Found(BitSet places, boolean smallest) {}

    /** @param trial searches for a plan for some of the goals, and throws {@link CancellationException} once time is up */
    ConflictSearch(int goals, Function<BitSet, Outcome> trial) {
        this.goals = goals;
        this.trial = trial;
        conflict.set(0, goals);
    }

    Found find() {
        try {
            for (int chunk = Integer.highestOneBit(goals); chunk > 0; chunk /= 2) {
                leaveOut(chunk);
            }
            for (int size = 1; size < conflict.cardinality(); size++) {
                tryAll(new BitSet(), 0, size);
            }
        } catch (CancellationException spent) {
            return new Found(conflict, conflict.cardinality() == 1);
        }
        return new Found(
                conflict,
                undecided.stream().allMatch(set -> set.cardinality() >= conflict.cardinality() || isPossible(set)));
    }

    private void leaveOut(int chunk) {
        int[] members = conflict.stream().toArray();
        for (int from = 0; from < members.length; from += chunk) {
            BitSet rest = (BitSet) conflict.clone();
            Arrays.stream(members, from, Math.min(members.length, from + chunk)).forEach(rest::clear);
            attempt(rest);
        }
    }

    private void tryAll(BitSet chosen, int next, int size) {
        if (chosen.cardinality() == size) {
            attempt((BitSet) chosen.clone());
            return;
        }
        int last = goals - (size - chosen.cardinality());
        for (int goal = next; goal <= last && size < conflict.cardinality(); goal++) {
            chosen.set(goal);
            tryAll(chosen, goal + 1, size);
            chosen.clear(goal);
        }
    }

    private void attempt(BitSet set) {
        if (++sets > MOST_SETS) {
            throw new CancellationException();
        } else if (isPossible(set) || undecided.contains(set)) {
            return;
        } else if (++trials > MOST_TRIALS) {
            throw new CancellationException();
        }
        switch (trial.apply(set)) {
            case SOLVED -> possible.add(set);
            case UNSOLVABLE -> conflict = set;
            default -> undecided.add(set);
        }
    }

    private boolean isPossible(BitSet set) {
        return possible.stream().anyMatch(known -> set.stream().allMatch(known::get));
    }
}

package dev.baton.agent.refine;

import dev.baton.schema.Vote;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** Counts the votes of a round. */
final class Ballot {
    static final int ABSTAIN = -1;

    private Ballot() {}

    /** The eligible plans with the most votes, among which the baton agent chooses. Empty if none got any. */
    static List<Integer> leaders(List<Vote> votes, IntPredicate eligible) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (Vote vote : votes) {
            if (vote.getPlan() != ABSTAIN && eligible.test(vote.getPlan())) {
                counts.merge(vote.getPlan(), 1, Integer::sum);
            }
        }
        int most = counts.isEmpty() ? 0 : Collections.max(counts.values());
        return counts.entrySet().stream()
                .filter(count -> count.getValue() == most)
                .map(Map.Entry::getKey)
                .toList();
    }
}

package dev.baton.agent.refine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;

/** The paper's set R: the proposed plans that have yet to be refined, in this agent's order of preference. */
final class PlanPool {
    private record Rank(int utility, int timeSteps, int base, int id) {}

    private static final Comparator<Rank> PREFERENCE = Comparator.comparingInt(Rank::utility)
            .thenComparingInt(Rank::timeSteps)
            .thenComparingInt(rank -> -rank.base())
            .thenComparingInt(Rank::id);

    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Rank> ranks = new ArrayList<>();
    private final TreeSet<Rank> waiting = new TreeSet<>(PREFERENCE);
    private final BitSet struck = new BitSet();

    /** The id that the next plan gets. */
    int nextId() {
        return candidates.size();
    }

    void add(Candidate candidate, int utility, int timeSteps) {
        Candidate base = candidate.base();
        Rank rank = new Rank(utility, timeSteps, base == null ? 0 : base.id(), candidate.id());
        candidates.add(candidate);
        ranks.add(rank);
        waiting.add(rank);
    }

    /** Removes a vetoed plan for good: votes for it no longer count. */
    void strike(int id) {
        waiting.remove(ranks.get(id));
        struck.set(id);
    }

    boolean isStruck(int id) {
        return struck.get(id);
    }

    /** Stops this agent from voting for the plan. */
    Candidate take(int id) {
        waiting.remove(ranks.get(id));
        return candidates.get(id);
    }

    Candidate get(int id) {
        return candidates.get(id);
    }

    /** Returns a plan whose refinement is unfinished. It always ranks lower than before, so no other plan waits for ever. */
    void putBack(int id, int utility) {
        Rank old = ranks.get(id);
        Rank rank = new Rank(Math.max(utility, old.utility() + 1), old.timeSteps(), old.base(), id);
        ranks.set(id, rank);
        waiting.add(rank);
    }

    OptionalInt favourite() {
        return waiting.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(waiting.first().id());
    }

    int favouriteAmong(List<Integer> ids) {
        return ids.stream().map(ranks::get).min(PREFERENCE).orElseThrow().id();
    }
}

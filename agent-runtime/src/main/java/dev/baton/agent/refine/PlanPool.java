package dev.baton.agent.refine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;

/** The paper's set R: the proposed plans that have yet to be refined, in this agent's orders of preference. */
final class PlanPool {
    enum Mood {
        BALANCED,
        HASTY;

        private Comparator<Rank> preference() {
            return Comparator.<Rank>comparingDouble(rank -> rank.bias()
                            + (this == HASTY
                                    ? rank.score().hasty()
                                    : rank.score().balanced()))
                    .thenComparingInt(rank -> rank.score().ahead())
                    .thenComparingInt(rank -> -rank.base())
                    .thenComparingInt(Rank::id);
        }
    }

    private record Rank(Score score, double bias, int base, int id) {}

    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Rank> ranks = new ArrayList<>();
    private final Map<Mood, TreeSet<Rank>> waiting = new EnumMap<>(Mood.class);
    private final BitSet struck = new BitSet();
    private int bound = Integer.MAX_VALUE;

    PlanPool() {
        for (Mood mood : Mood.values()) {
            waiting.put(mood, new TreeSet<>(mood.preference()));
        }
    }

    /** The id that the next plan gets. */
    int nextId() {
        return candidates.size();
    }

    /** See {@link Preferences#biasFor}. */
    void add(Candidate candidate, Score score, double bias) {
        Candidate base = candidate.base();
        candidates.add(candidate);
        ranks.add(new Rank(score, bias, base == null ? 0 : base.id(), candidate.id()));
        offer(candidate.id());
    }

    /** Removes a vetoed plan for good: votes for it no longer count. */
    void strike(int id) {
        take(id);
        struck.set(id);
    }

    boolean isStruck(int id) {
        return struck.get(id);
    }

    /** Stops this agent from voting for the plan. */
    Candidate take(int id) {
        waiting.values().forEach(queue -> queue.remove(ranks.get(id)));
        return candidates.get(id);
    }

    Candidate get(int id) {
        return candidates.get(id);
    }

    /** Returns a plan whose refinement is unfinished. It always ranks lower than before, so no other plan waits for ever. */
    void putBack(int id, Score score) {
        Rank old = ranks.get(id);
        int spent = Math.max(score.spent(), old.score().spent() + 1);
        ranks.set(id, new Rank(new Score(spent, score.ahead()), old.bias(), old.base(), id));
        offer(id);
    }

    /** From now on this agent votes only for plans that may yet score less than this. */
    void keepBelow(int score) {
        bound = Math.min(bound, score);
        waiting.values().forEach(queue -> queue.removeIf(rank -> rank.score().hopeful() >= bound));
    }

    OptionalInt favourite(Mood mood) {
        TreeSet<Rank> queue = Objects.requireNonNull(waiting.get(mood));
        return queue.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(queue.first().id());
    }

    /** Best first. */
    List<Integer> favourites(Mood mood, int most) {
        return Objects.requireNonNull(waiting.get(mood)).stream()
                .limit(most)
                .map(Rank::id)
                .toList();
    }

    int favouriteAmong(List<Integer> ids, Mood mood) {
        return ids.stream().map(ranks::get).min(mood.preference()).orElseThrow().id();
    }

    private void offer(int id) {
        if (ranks.get(id).score().hopeful() < bound) {
            waiting.values().forEach(queue -> queue.add(ranks.get(id)));
        }
    }
}

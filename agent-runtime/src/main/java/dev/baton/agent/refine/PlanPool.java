package dev.baton.agent.refine;

import dev.baton.agent.refine.utility.Score;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;

/** The set R of Algorithm 3: the proposed plans that have yet to be refined, in this agent's orders of preference. */
final class PlanPool {
    enum Order {
        BALANCED,
        GREEDY;

        private Comparator<Rank> preference() {
            return Comparator.<Rank>comparingDouble(rank -> rank.bias()
                            + (this == GREEDY
                                    ? rank.score().greedy()
                                    : rank.score().balanced()))
                    .thenComparingInt(rank -> rank.score().ahead())
                    .thenComparingInt(rank -> -rank.base())
                    .thenComparingInt(Rank::id);
        }
    }

    private record Rank(Score score, double bias, int base, int id) {}

    private final List<RefinementPlan> plans = new ArrayList<>();
    private final List<Rank> ranks = new ArrayList<>();
    private final Map<Order, TreeSet<Rank>> waiting = new EnumMap<>(Order.class);
    private final BitSet struck = new BitSet();
    private int bound = Integer.MAX_VALUE;

    PlanPool() {
        for (Order order : Order.values()) {
            waiting.put(order, new TreeSet<>(order.preference()));
        }
    }

    /** The id that the next plan gets. */
    int nextId() {
        return plans.size();
    }

    /** See {@link VotingPlugIns#biasFor}. */
    void add(RefinementPlan candidate, Score score, double bias) {
        RefinementPlan base = candidate.base();
        plans.add(candidate);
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
    RefinementPlan take(int id) {
        waiting.values().forEach(queue -> queue.remove(ranks.get(id)));
        return plans.get(id);
    }

    RefinementPlan get(int id) {
        return plans.get(id);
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
        waiting.values().forEach(queue -> queue.removeIf(rank -> rank.score().optimistic() >= bound));
    }

    OptionalInt favourite(Order order) {
        TreeSet<Rank> queue = Objects.requireNonNull(waiting.get(order));
        return queue.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(queue.first().id());
    }

    /** Best first. */
    List<Integer> favourites(Order order, int most) {
        return Objects.requireNonNull(waiting.get(order)).stream()
                .limit(most)
                .map(Rank::id)
                .toList();
    }

    int favouriteAmong(List<Integer> ids, Order order) {
        return ids.stream()
                .map(ranks::get)
                .min(order.preference())
                .orElseThrow()
                .id();
    }

    private void offer(int id) {
        if (ranks.get(id).score().optimistic() < bound) {
            waiting.values().forEach(queue -> queue.add(ranks.get(id)));
        }
    }
}

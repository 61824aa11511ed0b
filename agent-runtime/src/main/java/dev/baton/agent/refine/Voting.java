package dev.baton.agent.refine;

import dev.baton.agent.message.RankingMessage;
import dev.baton.agent.message.VoteMessage;
import dev.baton.agent.protocol.Turn;
import dev.baton.spi.VotingRule;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** The vote that ends each round (Section 9.2), after which the baton moves on. */
record Voting(RefineContext context, PlanPool pool, Baton baton) {
    /**
     * @param winners the plans among which the new baton agent chooses; under a plugged-in rule only that agent has them
     * @param cutOff whether some agent has left a part of the search space out
     */
    record Tally(boolean plansLeft, List<Integer> winners, boolean cutOff) {}

    /** Votes again if all votes went to plans that were vetoed. */
    Turn<Tally> vote(PlanPool.Order order, List<Integer> vetoes, boolean cutOff) {
        return Turn.exchange(new VoteMessage(pool.favourite(order), vetoes, cutOff))
                .then(votes -> {
                    votes.messages().forEach(vote -> vote.vetoes().forEach(pool::strike));
                    List<Integer> leaders = leaders(votes.messages(), id -> !pool.isStruck(id));
                    boolean anyCutOff = votes.any(VoteMessage::cutOff);
                    if (leaders.isEmpty()) {
                        return votes.any(vote -> vote.plan().isPresent())
                                ? vote(order, List.of(), cutOff)
                                : Turn.done(new Tally(/* plansLeft= */ false, leaders, anyCutOff));
                    }
                    baton.pass();
                    return context.plugIns()
                            .rule()
                            .map(rule -> rank(rule, order))
                            .orElse(Turn.done(leaders))
                            .map(winners -> new Tally(/* plansLeft= */ true, winners, anyCutOff));
                });
    }

    /** The eligible plans with the most votes. Empty if none got any. */
    static List<Integer> leaders(List<VoteMessage> votes, IntPredicate eligible) {
        Map<Integer, Integer> counts = new TreeMap<>();
        votes.forEach(
                vote -> vote.plan().stream().filter(eligible).forEach(plan -> counts.merge(plan, 1, Integer::sum)));
        int most = counts.isEmpty() ? 0 : Collections.max(counts.values());
        counts.values().removeIf(count -> count < most);
        return List.copyOf(counts.keySet());
    }

    /** Only the baton agent applies the rule, so agents cannot fall out over its result. */
    private Turn<List<Integer>> rank(VotingRule rule, PlanPool.Order order) {
        List<String> roster = context.plugIns().roster();
        return Turn.exchange(new RankingMessage(pool.favourites(order, rule.rankingLength())))
                .map(inbox -> baton.holder() == context.self()
                        ? rule.winners(new Rankings(roster, roster.get(context.self()), inbox.messages()))
                        : List.of());
    }
}

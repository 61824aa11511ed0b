package dev.baton.agent.forward.auction;

import dev.baton.agent.message.BidsMessage;
import dev.baton.agent.message.BidsMessage.Offer;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.sharing.Vocabulary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** An accepted offer: the {@code item} of an agent. */
record Award(int agent, int item, Offer offer) {
    /** An offer as it stands in the queue. One that is {@code deferred} is taken in a later round, if at all. */
    private record Claim(Award award, long price, boolean deferred) {}

    /**
     * Picks offers that have nothing to do with each other, the cheapest first and one for each agent. A winner's other
     * offers grow dearer by the time that it is busy, and still keep dearer rivals from the same work. All agents come
     * to the same result, since they go by open offers alone.
     *
     * @param thrifty whether to leave an offer for later if it could only begin once the cheapest is done
     */
    static List<Award> among(Inbox<BidsMessage> inbox, Vocabulary vocabulary, boolean thrifty) {
        PriorityQueue<Claim> queue = new PriorityQueue<>(Comparator.comparingLong(Claim::price)
                .thenComparingInt(claim -> claim.award.agent)
                .thenComparingInt(claim -> claim.award.item));
        for (int agent = 0; agent < inbox.messages().size(); agent++) {
            List<Offer> offers = inbox.from(agent).offers();
            for (int item = 0; item < offers.size(); item++) {
                queue.add(new Claim(
                        new Award(agent, item, offers.get(item)),
                        offers.get(item).price(),
                        false));
            }
        }
        if (queue.isEmpty() || !queue.element().award.offer.open()) {
            return queue.stream().limit(1).map(Claim::award).toList();
        }
        long horizon = thrifty ? queue.element().price : queue.element().price | (Bidder.URGENCY_PRICE - 1);
        Map<Integer, Award> winners = new LinkedHashMap<>();
        BitSet touched = new BitSet();
        BitSet written = new BitSet();
        for (Claim claim = queue.poll(); claim != null; claim = queue.poll()) {
            Award award = claim.award;
            Award won = winners.get(award.agent);
            if (won != null && !claim.deferred) {
                queue.add(new Claim(award, claim.price + won.offer.delay(), true));
            } else if (award.offer.open() && claim.price - award.offer.delay() <= horizon) {
                BitSet touches = variablesOf(Arrays.stream(award.offer.reads()), vocabulary);
                BitSet writes = award.writes(vocabulary);
                writes.and(touches);
                if (!touches.intersects(written) && !writes.intersects(touched)) {
                    touched.or(touches);
                    written.or(writes);
                    winners.putIfAbsent(award.agent, award);
                }
            }
        }
        return List.copyOf(winners.values());
    }

    private BitSet writes(Vocabulary vocabulary) {
        return variablesOf(
                offer.steps().stream()
                        .flatMapToInt(step -> IntStream.concat(
                                Arrays.stream(step.effects()),
                                step.numbers().stream().mapToInt(NumberChange::number))),
                vocabulary);
    }

    private static BitSet variablesOf(IntStream fluents, Vocabulary vocabulary) {
        BitSet variables = new BitSet();
        fluents.map(vocabulary::variableOf).forEach(variables::set);
        return variables;
    }
}

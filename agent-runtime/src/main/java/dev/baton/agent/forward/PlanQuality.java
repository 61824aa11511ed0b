package dev.baton.agent.forward;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.message.RatingMessage;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrder;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.PlanPart;
import dev.baton.schema.PrivateGoalResult;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * How good a finished plan is. The agents add it up from their parts, so all of them agree on it.
 *
 * @param unmetPrivateGoals those of all agents that are not plainly out of reach
 * @param cost the number of steps, where no action has a cost
 */
record PlanQuality(int unmetPrivateGoals, double cost, int timeSteps, int steps, PartialOrder order) {
    static final Comparator<PlanQuality> BEST_FIRST = Comparator.comparingInt(PlanQuality::unmetPrivateGoals)
            .thenComparingDouble(PlanQuality::cost)
            .thenComparingInt(PlanQuality::timeSteps)
            .thenComparingInt(PlanQuality::steps);

    /** Sums of decimals that differ only by rounding are one cost. */
    private static final double COST_PRECISION = 1e6;

    static Turn<PlanQuality> agreeOn(PlanPart part, DisRpg graph) {
        long met = part.getPrivateGoals().stream()
                .filter(PrivateGoalResult::getMet)
                .count();
        RatingMessage rating = new RatingMessage(
                graph.reachablePrivateGoals().size() - (int) met,
                part.getSteps().size(),
                part.getCost(),
                part.getOrderings().stream()
                        .map(pair -> new Ordering(pair.getBefore(), pair.getAfter()))
                        .toList());
        return Turn.exchange(rating).map(PlanQuality::of);
    }

    private static PlanQuality of(Inbox<RatingMessage> ratings) {
        int steps = ratings.stream().mapToInt(RatingMessage::steps).sum();
        List<Ordering> orderings =
                ratings.stream().flatMap(rating -> rating.orderings().stream()).toList();
        PartialOrder order = PartialOrder.of(steps, orderings).orElseThrow();
        double cost = ratings.stream()
                .map(RatingMessage::cost)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .orElse((double) steps);
        return new PlanQuality(
                ratings.stream().mapToInt(RatingMessage::unmetPrivateGoals).sum(),
                Math.rint(cost * COST_PRECISION) / COST_PRECISION,
                IntStream.range(0, steps).map(order::time).max().orElse(-1) + 1,
                steps,
                order);
    }
}

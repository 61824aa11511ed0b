package dev.baton.agent.forward;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrder;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.Performative;
import dev.baton.schema.PlanPart;
import dev.baton.schema.PrivateGoalResult;
import dev.baton.schema.Rating;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How good a finished plan is. The agents add it up from their parts, so all of them agree on it.
 *
 * @param regret how many private goals it leaves unmet that are not plainly out of reach
 * @param cost the number of steps, where no action has a cost
 */
record Merit(int regret, double cost, int timeSteps, int steps, PartialOrder order) {
    static final Comparator<Merit> BEST_FIRST = Comparator.comparingInt(Merit::regret)
            .thenComparingDouble(Merit::cost)
            .thenComparingInt(Merit::timeSteps)
            .thenComparingInt(Merit::steps);

    /** Sums of decimals that differ only by rounding are one cost. */
    private static final double COST_PRECISION = 1e6;

    static Turn agreeOn(PlanPart part, DisRpg graph, Function<Merit, Turn> afterwards) {
        long met = part.getPrivateGoals().stream()
                .filter(PrivateGoalResult::getMet)
                .count();
        Rating rating = new Rating(
                graph.reachablePrivateGoals().size() - (int) met,
                part.getSteps().size(),
                part.getCost(),
                part.getOrderings().stream()
                        .flatMap(pair -> Stream.of(pair.getBefore(), pair.getAfter()))
                        .toList());
        return new Message(Performative.INFORM, rating).then(inbox -> afterwards.apply(of(inbox.bodies(Rating.class))));
    }

    private static Merit of(List<Rating> ratings) {
        int steps = ratings.stream().mapToInt(Rating::getSteps).sum();
        List<Ordering> orderings = new ArrayList<>();
        for (Rating rating : ratings) {
            List<Integer> pairs = rating.getPairs();
            for (int i = 0; i < pairs.size(); i += 2) {
                orderings.add(new Ordering(pairs.get(i), pairs.get(i + 1)));
            }
        }
        PartialOrder order = PartialOrder.of(steps, orderings).orElseThrow();
        double cost = ratings.stream()
                .map(Rating::getCost)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .orElse((double) steps);
        return new Merit(
                ratings.stream().mapToInt(Rating::getUnmetPrivateGoals).sum(),
                Math.rint(cost * COST_PRECISION) / COST_PRECISION,
                IntStream.range(0, steps).map(order::time).max().orElse(-1) + 1,
                steps,
                order);
    }
}

package dev.baton.agent.forward;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.message.RatingMessage;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrder;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.PartBuilder;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.quantity.Ticks;
import dev.baton.schema.MetricShare;
import dev.baton.schema.OwnStep;
import dev.baton.schema.PlanPart;
import dev.baton.schema.PrivateGoalResult;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How good a finished plan is. The agents add it up from their parts, so all of them agree on it.
 *
 * @param unmetPrivateGoals those of all agents that are not plainly out of reach
 * @param cost the metric, or what the actions cost; failing both the makespan, or the number of steps
 * @param overlaps where a step that began earlier waits for the end of one inside it
 * @param lastStep the one that ends last in a temporal plan; else -1
 */
record PlanQuality(
        int unmetPrivateGoals,
        double cost,
        int violated,
        int timeSteps,
        int steps,
        PartialOrder order,
        List<Ordering> overlaps,
        int lastStep) {
    static final Comparator<PlanQuality> BEST_FIRST = Comparator.comparingInt(PlanQuality::unmetPrivateGoals)
            .thenComparingDouble(PlanQuality::cost)
            .thenComparingInt(PlanQuality::violated)
            .thenComparingInt(PlanQuality::timeSteps)
            .thenComparingInt(PlanQuality::steps);

    /** Sums of decimals that differ only by rounding are one cost. */
    private static final double COST_PRECISION = 1e6;

    static Turn<PlanQuality> agreeOn(PlanPart part, DisRpg graph) {
        long met = part.getPrivateGoals().stream()
                .filter(PrivateGoalResult::getMet)
                .count();
        Stream<Ordering> orderings =
                part.getOrderings().stream().map(pair -> new Ordering(pair.getBefore(), pair.getAfter()));
        Stream<Ordering> overlaps = part.getGaps().stream()
                .filter(gap -> gap.getAfter() != PartBuilder.END)
                .map(gap -> new Ordering(gap.getBefore(), gap.getAfter()))
                .filter(PlanQuality::runsBackwards);
        Optional<MetricShare> metric = Optional.ofNullable(part.getMetric());
        Optional<OwnStep> last = part.getSteps().stream()
                .filter(step -> step.getTiming() != null)
                .max(Comparator.comparingLong(PlanQuality::endOf));
        RatingMessage rating = new RatingMessage(
                graph.reachablePrivateGoals().size() - (int) met,
                part.getSteps().size(),
                // What is the same in every plan would only give away the initial values of private numbers.
                metric.map(share -> share.getValue()
                                - graph.task().measures().objective().base())
                        .orElse(part.getCost()),
                Stream.concat(orderings, overlaps).toList(),
                metric.map(share -> share.getViolated().size()).orElse(0),
                last.map(OwnStep::getId).orElse(-1),
                last.map(PlanQuality::endOf).orElse(0L));
        return Turn.exchange(rating)
                .map(ratings -> of(ratings, graph.task().measures().isTemporal()));
    }

    /** Adds to some steps all those that wait for them. */
    void addFollowers(BitSet some) {
        for (int known = 0; known < some.cardinality(); ) {
            known = some.cardinality();
            BitSet before = (BitSet) some.clone();
            IntStream.range(0, steps)
                    .filter(step -> order.before(step).intersects(before))
                    .forEach(some::set);
            overlaps.stream()
                    .filter(overlap -> some.get(overlap.before()))
                    .forEach(overlap -> some.set(overlap.after()));
        }
    }

    private static PlanQuality of(Inbox<RatingMessage> ratings, boolean temporal) {
        int steps = ratings.stream().mapToInt(RatingMessage::steps).sum();
        List<Ordering> all =
                ratings.stream().flatMap(rating -> rating.orderings().stream()).toList();
        Predicate<Ordering> isOverlap = ordering -> temporal && runsBackwards(ordering);
        PartialOrder order = PartialOrder.of(
                        steps, all.stream().filter(isOverlap.negate()).toList())
                .orElseThrow();
        RatingMessage last = ratings.stream()
                .max(Comparator.comparingLong(RatingMessage::finish))
                .orElseThrow();
        double cost = ratings.stream()
                .map(RatingMessage::cost)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .orElse(temporal ? Ticks.inUnits(last.finish()) : steps);
        return new PlanQuality(
                ratings.stream().mapToInt(RatingMessage::unmetPrivateGoals).sum(),
                Math.rint(cost * COST_PRECISION) / COST_PRECISION,
                ratings.stream().mapToInt(RatingMessage::violated).sum(),
                IntStream.range(0, steps).map(order::time).max().orElse(-1) + 1,
                steps,
                order,
                all.stream().filter(isOverlap).toList(),
                last.lastStep());
    }

    /** The steps of a temporal plan are numbered in the order of their starts on the path. */
    private static boolean runsBackwards(Ordering ordering) {
        return ordering.before() > ordering.after();
    }

    private static long endOf(OwnStep step) {
        return step.getTiming().getStart() + step.getTiming().getDuration();
    }
}

package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.plan.Ordering;
import dev.baton.schema.Rating;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sender's share in a finished plan.
 *
 * @param cost its share of the metric if there is one; else null if none of its actions has a cost
 * @param lastStep in a temporal task, the one of its steps that ends last, at {@code finish}; else -1
 */
public record RatingMessage(
        int unmetPrivateGoals,
        int steps,
        @Nullable Double cost,
        List<Ordering> orderings,
        int violated,
        int lastStep,
        long finish)
        implements Message {
    @Override
    public Packet encode() {
        List<Integer> pairs = Packet.toPairs(orderings, Ordering::before, Ordering::after);
        return Packet.inform(new Rating(unmetPrivateGoals, steps, cost, pairs, violated, lastStep, finish));
    }

    static RatingMessage decode(Packet packet) {
        Rating body = (Rating) packet.body();
        List<Ordering> orderings = Packet.fromPairs(body.getPairs(), Ordering::new);
        return new RatingMessage(
                body.getUnmetPrivateGoals(),
                body.getSteps(),
                body.getCost(),
                orderings,
                body.getViolated(),
                body.getLastStep(),
                body.getFinish());
    }
}

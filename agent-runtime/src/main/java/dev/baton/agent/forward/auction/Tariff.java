package dev.baton.agent.forward.auction;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.quantity.DurationRule;
import dev.baton.agent.quantity.Length;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;

/**
 * The scale of an auction's prices.
 *
 * @param tick where only time counts, how many ticks weigh 1; else 0, and the weights follow the metric
 */
public record Tariff(Weights weights, long tick) {
    /** On this scale a plan of the usual length weighs about so much. */
    static final int WHOLE_PLAN = 400;

    private static final int DEAREST = 1 << 20;

    public static Tariff byMetric(Weights weights) {
        return new Tariff(weights.byCost(), 0);
    }

    /** For plans that last about so many ticks. */
    Tariff byTime(long makespan) {
        return new Tariff(weights, Math.max(1, makespan / WHOLE_PLAN));
    }

    int of(Operator operator, Measures measures) {
        if (tick == 0) {
            return weights.of(operator);
        }
        DurationRule duration = operator.part() instanceof Placement.Whole whole
                ? whole.duration()
                : operator.part() instanceof Placement.Start start ? start.duration() : null;
        Length length = duration == null ? null : duration.lengthIn(measures::initialValueOf);
        return 1 + (length == null ? 0 : ofTime(length.shortest()));
    }

    int ofTime(long ticks) {
        return tick == 0 ? weights.ofTime(ticks) : (int) Math.min(DEAREST, Math.max(0, ticks) / tick);
    }
}

package dev.baton.agent.quantity;

import dev.baton.agent.language.Inequality;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ground {@code :duration} of an action. */
public record DurationRule(List<Limit> limits, Choice choice) {
    /** The duration stands in this relation to the amount. */
    public record Limit(Inequality relation, Amount amount) {}

    /** Which of the durations that the limits allow is taken. */
    public enum Choice {
        SHORTEST,
        LONGEST,
        /** Whichever the steps inside it call for. */
        ANY
    }

    /** Null if a limit is undefined, or no positive duration is within them all. */
    public @Nullable Length lengthIn(IntToDoubleFunction numbers) {
        long shortest = 1;
        long longest = Ticks.LAST;
        for (Limit limit : limits) {
            double amount = limit.amount.valueIn(numbers, 0);
            if (Double.isNaN(amount) || (amount <= 0 && limit.relation != Inequality.AT_LEAST)) {
                return null;
            }
            long nearest = Math.max(1, Math.round(amount * Ticks.PER_UNIT));
            shortest = limit.relation == Inequality.AT_MOST ? shortest : Math.max(shortest, nearest);
            longest = limit.relation == Inequality.AT_LEAST ? longest : Math.min(longest, nearest);
        }
        if (shortest > longest) {
            return null;
        }
        return choice == Choice.ANY
                ? new Length(shortest, longest)
                : Length.exactly(choice == Choice.SHORTEST ? shortest : longest);
    }

    public DurationRule taking(Choice other) {
        return new DurationRule(limits, other);
    }

    /** The same with just one duration, if the limits allow that. */
    public DurationRule fixedAt(long ticks) {
        Limit exact = new Limit(Inequality.EQUAL, new Amount.Fixed(Ticks.inUnits(ticks)));
        return new DurationRule(Stream.concat(limits.stream(), Stream.of(exact)).toList(), choice);
    }

    public boolean isFlexible() {
        return limits.stream().noneMatch(limit -> limit.relation == Inequality.EQUAL);
    }

    public boolean hasUpperLimit() {
        return limits.stream().anyMatch(limit -> limit.relation != Inequality.AT_LEAST);
    }

    /** The numbers that it reads. */
    public IntStream numbers() {
        return limits.stream().flatMapToInt(limit -> limit.amount.numbers());
    }
}

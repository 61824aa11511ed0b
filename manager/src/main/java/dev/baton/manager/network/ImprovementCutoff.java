package dev.baton.manager.network;

import dev.baton.agent.transport.AvroRecords;
import dev.baton.schema.Assignment;
import dev.baton.schema.ImprovementBudget;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Makes agents that improve a plan hand it in before the task's time limit would throw it away. */
public final class ImprovementCutoff {
    /** For the last rounds, the reports and the validation. */
    private static final Duration LEAST = Duration.ofSeconds(2);

    private static final int SHARE = 20;

    private ImprovementCutoff() {}

    /** The role as it is to be sent now, given the time until the limit, if there is one. */
    public static Assignment leftIn(Assignment role, Optional<Duration> timeLeft) {
        ImprovementBudget budget = role.getImprovement();
        if (budget == null || timeLeft.isEmpty()) {
            return role;
        }
        Duration left = timeLeft.get();
        long latest = Math.max(0, left.minus(LEAST).minus(left.dividedBy(SHARE)).toMillis());
        return AvroRecords.with(
                role, Map.of("improvement", new ImprovementBudget(budget.getMillis(), budget.getLastRound(), latest)));
    }
}

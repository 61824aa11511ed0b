package dev.baton.manager.network;

import dev.baton.agent.transport.AvroCodec;
import dev.baton.schema.Assignment;
import dev.baton.schema.ImprovementBudget;
import java.time.Duration;

/** Makes agents that improve a plan hand it in before the task's time limit would throw it away. */
public final class ImprovementCutoff {
    /** For the last rounds, the reports and the validation. */
    private static final Duration LEAST = Duration.ofSeconds(2);

    private static final int SHARE = 20;

    private ImprovementCutoff() {}

    /** The role as it is to be sent now, with {@code left} to go until the limit. */
    public static Assignment leftIn(Assignment role, Duration left) {
        ImprovementBudget budget = role.getImprovement();
        if (budget == null) {
            return role;
        }
        long latest = Math.max(0, left.minus(LEAST).minus(left.dividedBy(SHARE)).toMillis());
        Assignment copy = AvroCodec.model().deepCopy(role.getSchema(), role);
        copy.put("improvement", new ImprovementBudget(budget.getMillis(), budget.getLastRound(), latest));
        return copy;
    }
}

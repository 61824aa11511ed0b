package dev.baton.agent.transport;

import dev.baton.schema.Abort;
import dev.baton.schema.AbortCause;
import dev.baton.schema.Assignment;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.slf4j.LoggerFactory;

/** What becomes of a role when the broker does not take one of its messages. */
public final class Refusals {
    private Refusals() {}

    /**
     * A message that is too large would be so in every attempt, and gives a {@link Report} that ends the task. Any other
     * cause gives an {@link Abort}, after which the task runs again.
     *
     * @param what the message, such as "the report"
     */
    public static SpecificRecord answerFor(Assignment role, String what, Throwable cause) {
        String reason = "the broker did not take " + what + " of agent "
                + role.getRoster().get(role.getAgent()) + ": " + Failures.describe(cause);
        LoggerFactory.getLogger(Refusals.class).warn("Task {}: {}", role.getTask(), reason);
        return Failures.isUnacceptable(cause)
                ? new Report(
                        role.getTask(),
                        role.getAttempt(),
                        role.getAgent(),
                        Outcome.REFUSED,
                        "error: " + reason,
                        0,
                        null,
                        List.of())
                : new Abort(role.getTask(), role.getAttempt(), role.getAgent(), AbortCause.FAULT, reason);
    }
}

package dev.baton.manager.network;

import dev.baton.schema.Report;
import java.util.List;

/** How a task ended. */
public sealed interface Ending {
    /** Empty unless every agent ran to its end. */
    default List<Report> reports() {
        return List.of();
    }

    /** Every agent ran to its end. The reports are in roster order, and none is {@code REFUSED} or {@code FAILED}. */
    record Reported(List<Report> reports) implements Ending {
        public Reported {
            reports = List.copyOf(reports);
        }
    }

    /** Every agent reported its part of a plan, and the validator does not accept the whole. */
    record Rejected(List<Report> reports, String reason) implements Ending {}

    /** An agent found its input bad. The reason is written for the user. */
    record Refused(String agent, String reason) implements Ending {}

    /** An agent broke down. */
    record AgentFailed(String agent, String reason) implements Ending {}

    /** The broker, or the way to it, broke down. */
    record BrokerFailed(String reason) implements Ending {}

    /** A limit was reached in another process. The reason is written for the user. */
    record Limited(String reason) implements Ending {}

    record TimedOut() implements Ending {}

    record OutOfMemory() implements Ending {}

    record Cancelled() implements Ending {}
}

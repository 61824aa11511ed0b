package dev.baton.manager.plan;

import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import java.util.List;

/**
 * How a task ended.
 *
 * @param culprit the agent that refused its input or failed, or else empty
 * @param reason empty where the kind or the reports say it all
 * @param reports in roster order; empty unless every agent ran to its end
 */
public record Ending(Kind kind, String culprit, String reason, List<Report> reports) {
    public static final Ending TIMED_OUT = new Ending(Kind.TIMED_OUT, "", "", List.of());
    public static final Ending OUT_OF_MEMORY = new Ending(Kind.OUT_OF_MEMORY, "", "", List.of());
    public static final Ending CANCELLED = new Ending(Kind.CANCELLED, "", "", List.of());

    /** Every way to end. The task store, the exit status, the JSON and the Java API each have one table from these. */
    public enum Kind {
        SOLVED,
        UNSOLVABLE,
        /** A manager does not take the agents' word: their plan fails validation, or they saw only part of the task. */
        UNPROVEN,
        /** The search, or the validator, reached a bound of its own. */
        LIMIT,
        TIMED_OUT,
        OUT_OF_MEMORY,
        BAD_INPUT,
        CANCELLED,
        AGENT_FAILED,
        /** The broker, the manager or the way to them broke down. */
        BROKER_FAILED,
        /** The task's files in a manager's store are not as they were written. */
        DAMAGED,
        INTERNAL_FAULT;

        public boolean isLimit() {
            return this == LIMIT || this == TIMED_OUT || this == OUT_OF_MEMORY;
        }
    }

    /** Every agent ran to its end, and none refused its input or failed. */
    public static Ending reported(List<Report> reports) {
        List<Outcome> said = reports.stream().map(Report::getOutcome).distinct().toList();
        Kind kind = Kind.LIMIT;
        if (said.equals(List.of(Outcome.SOLVED))) {
            kind = Kind.SOLVED;
        } else if (said.equals(List.of(Outcome.UNSOLVABLE))) {
            kind = Kind.UNSOLVABLE;
        }
        return new Ending(kind, "", "", List.copyOf(reports));
    }

    /** An agent found its input bad. The reason is written for the user. */
    public static Ending refused(String agent, String reason) {
        return new Ending(Kind.BAD_INPUT, agent, reason, List.of());
    }

    public static Ending agentFailed(String agent, String reason) {
        return new Ending(Kind.AGENT_FAILED, agent, reason, List.of());
    }

    public static Ending brokerFailed(String reason) {
        return new Ending(Kind.BROKER_FAILED, "", reason, List.of());
    }

    /** The same reports, which a manager does not accept. */
    public Ending unproven(String why) {
        return new Ending(Kind.UNPROVEN, "", why, reports);
    }

    /** Whether an agent or the broker failed, so that another attempt may end otherwise. */
    public boolean isBreakdown() {
        return kind == Kind.AGENT_FAILED || kind == Kind.BROKER_FAILED;
    }

    /** Says who broke down, and why. */
    public String describeBreakdown() {
        return (kind == Kind.AGENT_FAILED ? "agent " + culprit : "the broker") + " failed: " + reason;
    }
}

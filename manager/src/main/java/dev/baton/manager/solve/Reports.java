package dev.baton.manager.solve;

import dev.baton.manager.network.Ending;
import dev.baton.manager.plan.Result.Cause;
import dev.baton.manager.plan.Stop;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import java.util.List;

/** Reads how a task ended on the network. */
final class Reports {
    private Reports() {}

    /**
     * Each agent's result, in roster order.
     *
     * @param narrowed whether the agents were given less than the whole task, so that they cannot prove it unsolvable
     * @throws Stop if there are none
     */
    static <T> List<T> results(Ending ending, Class<T> type, boolean narrowed, TimeLimit timeLimit) {
        if (!(ending instanceof Ending.Reported reported)) {
            throw breakdown(ending, timeLimit);
        }
        List<Report> reports = reported.reports();
        if (reports.stream().map(Report::getResult).allMatch(type::isInstance)) {
            return reports.stream().map(Report::getResult).map(type::cast).toList();
        } else if (reports.stream().allMatch(report -> report.getOutcome() == Outcome.UNSOLVABLE)) {
            throw narrowed
                    ? new Stop(
                            Cause.BAD_INPUT,
                            "error: the agents find no plan, but this task has facts or steps that"
                                    + " mix the secrets of two agents, and none of them may use those; make such facts public")
                    : new Stop(Cause.UNSOLVABLE, reason(reports, "the agents have tried everything"));
        } else if (reports.stream().anyMatch(report -> report.getOutcome() == Outcome.LIMIT)) {
            List<Report> limited = reports.stream()
                    .filter(report -> report.getOutcome() == Outcome.LIMIT)
                    .toList();
            throw new Stop(Cause.LIMIT, reason(limited, "the search reached its bounds"));
        }
        throw Stop.internalFault("the agents disagree about the outcome: "
                + reports.stream().map(Report::getOutcome).toList());
    }

    private static String reason(List<Report> reports, String otherwise) {
        return reports.stream()
                .map(Report::getReason)
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse(otherwise);
    }

    private static Stop breakdown(Ending ending, TimeLimit timeLimit) {
        if (ending instanceof Ending.Refused refused) {
            return new Stop(Cause.BAD_INPUT, refused.reason());
        } else if (ending instanceof Ending.AgentFailed failed) {
            return new Stop(Cause.NETWORK_FAILURE, "agent " + failed.agent() + " failed: " + failed.reason());
        } else if (ending instanceof Ending.BrokerFailed failed) {
            return new Stop(Cause.NETWORK_FAILURE, "the broker failed: " + failed.reason());
        } else if (ending instanceof Ending.Limited limited) {
            return new Stop(Cause.LIMIT, limited.reason());
        } else if (ending instanceof Ending.TimedOut) {
            return timeLimit.passed();
        }
        return ending instanceof Ending.OutOfMemory ? Stop.outOfMemory() : Stop.cancelled();
    }
}

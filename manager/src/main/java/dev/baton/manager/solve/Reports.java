package dev.baton.manager.solve;

import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Ending.Kind;
import dev.baton.manager.plan.Stop;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import dev.baton.schema.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
        List<Report> reports = ending.reports();
        if (reports.isEmpty()) {
            throw cutShort(ending, timeLimit);
        }
        if (reports.stream().map(Report::getResult).allMatch(type::isInstance)) {
            return reports.stream().map(Report::getResult).map(type::cast).toList();
        } else if (reports.stream().allMatch(report -> report.getOutcome() == Outcome.UNSOLVABLE)) {
            throw narrowed
                    ? new Stop(
                            Kind.BAD_INPUT,
                            "error: the agents find no plan, but this task has facts, steps or goals that"
                                    + " mix the secrets of two agents, and none of them may use those; make such facts public")
                    : new Stop(Kind.UNSOLVABLE, reason(reports, "the agents have tried everything"));
        } else if (reports.stream().anyMatch(report -> report.getOutcome() == Outcome.LIMIT)) {
            List<Report> limited = reports.stream()
                    .filter(report -> report.getOutcome() == Outcome.LIMIT)
                    .toList();
            throw new Stop(Kind.LIMIT, reason(limited, "the search reached its bounds"));
        }
        throw Stop.internalFault("the agents disagree about the outcome: "
                + reports.stream().map(Report::getOutcome).toList());
    }

    /** What the agents have noticed, each once. Of a resident's confidential warning there is only word. */
    static List<String> warnings(List<Report> reports, List<String> roster) {
        Map<String, String> distinct = new LinkedHashMap<>();
        for (Report report : reports) {
            for (Warning warning : report.getWarnings()) {
                String text = warning.getText().isEmpty()
                        ? "warning: the resident agent " + roster.get(report.getAgent())
                                + " has noticed a likely mistake in the task; see its log"
                        : warning.getText();
                distinct.putIfAbsent(Word.fold(text), text);
            }
        }
        return List.copyOf(distinct.values());
    }

    private static String reason(List<Report> reports, String otherwise) {
        return reports.stream()
                .map(Report::getReason)
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse(otherwise);
    }

    /** A manager words a limit itself. In this process the time limit and the size of the heap are known. */
    private static Stop cutShort(Ending ending, TimeLimit timeLimit) {
        if (ending.equals(Ending.TIMED_OUT)) {
            return timeLimit.passed();
        } else if (ending.equals(Ending.OUT_OF_MEMORY)) {
            return Stop.outOfMemory();
        } else if (ending.kind() == Kind.CANCELLED) {
            return Stop.cancelled();
        }
        return new Stop(ending.kind(), ending.isBreakdown() ? ending.describeBreakdown() : ending.reason());
    }
}

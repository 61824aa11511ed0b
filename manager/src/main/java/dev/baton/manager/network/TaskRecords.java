package dev.baton.manager.network;

import dev.baton.broker.Tally;
import dev.baton.broker.Traffic;
import dev.baton.schema.Amount;
import dev.baton.schema.Estimate;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import dev.baton.schema.TrafficCounts;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A {@link TaskResult} as the manager stores and sends it, and back. */
public final class TaskRecords {
    private static final int ID_BYTES = 6;

    private TaskRecords() {}

    public static boolean hasEnded(TaskStatus status) {
        return status.getStage() != Stage.WAITING && status.getStage() != Stage.RUNNING;
    }

    /** The record of a task that has not ended. */
    public static TaskRecord open(TaskStatus status) {
        return open(status, List.of());
    }

    /** The same, once it has begun to search. */
    public static TaskRecord open(TaskStatus status, List<Estimate> estimates) {
        return new TaskRecord(status, List.of(), null, 0L, estimates);
    }

    /** An id that no task has yet. */
    public static String newId() {
        byte[] bytes = new byte[ID_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** The record of a task that last had this record, and has now ended. */
    public static TaskRecord ended(TaskRecord open, TaskResult result, boolean narrowed, long now) {
        TaskStatus last = open.getStatus();
        Summary summary = summarize(result.ending());
        if (narrowed && summary.stage() == Stage.UNSOLVABLE) {
            summary = new Summary(Stage.UNPROVEN, "", "no plan was found, but the agents may not use all of the task");
        }
        TaskStatus status = new TaskStatus(
                last.getTask(),
                last.getTitle(),
                last.getAccepted(),
                last.getRoster(),
                summary.stage(),
                summary.detail(),
                summary.culprit(),
                last.getAttempts(),
                result.rounds(),
                null,
                result.traffic().total().messages());
        return new TaskRecord(
                status,
                result.ending().reports(),
                result.counts().map(TaskRecords::counts).orElse(null),
                Math.max(0, now - last.getAccepted()),
                open.getEstimates());
    }

    public static TaskResult result(TaskRecord record) {
        TaskStatus status = record.getStatus();
        Ending ending = switch (status.getStage()) {
            case SOLVED, UNSOLVABLE, UNPROVEN, LIMIT -> new Ending.Reported(record.getReports());
            case REFUSED -> new Ending.Refused(status.getCulprit(), status.getDetail());
            case TIMED_OUT, OUT_OF_MEMORY -> new Ending.Limited(status.getDetail());
            case AGENT_FAILED -> new Ending.AgentFailed(status.getCulprit(), status.getDetail());
            case BROKER_FAILED -> new Ending.BrokerFailed(status.getDetail());
            case CANCELLED -> new Ending.Cancelled();
            case WAITING, RUNNING -> throw new IllegalArgumentException("Task " + status.getTask() + " has not ended");
        };
        return new TaskResult(
                ending,
                status.getRound(),
                Optional.ofNullable(record.getTraffic()).map(TaskRecords::traffic));
    }

    /** A few words on why an attempt broke down. */
    public static String explain(Ending failure) {
        Summary summary = summarize(failure);
        return (summary.culprit().isEmpty() ? "the broker" : "agent " + summary.culprit()) + " failed: "
                + summary.detail();
    }

    /** A few words on how an attempt ended, as in "solved" or "timed out". They quote no agent. */
    public static String outcome(Ending ending) {
        return summarize(ending).stage().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private record Summary(Stage stage, String culprit, String detail) {}

    private static Summary summarize(Ending ending) {
        if (ending instanceof Ending.Reported reported) {
            return new Summary(stage(reported.reports()), "", "");
        } else if (ending instanceof Ending.Rejected rejected) {
            return new Summary(Stage.UNPROVEN, "", rejected.reason());
        } else if (ending instanceof Ending.Refused refused) {
            return new Summary(Stage.REFUSED, refused.agent(), refused.reason());
        } else if (ending instanceof Ending.AgentFailed failed) {
            return new Summary(Stage.AGENT_FAILED, failed.agent(), failed.reason());
        } else if (ending instanceof Ending.BrokerFailed failed) {
            return new Summary(Stage.BROKER_FAILED, "", failed.reason());
        } else if (ending instanceof Ending.Limited limited) {
            return new Summary(Stage.TIMED_OUT, "", limited.reason());
        } else if (ending instanceof Ending.TimedOut) {
            return new Summary(Stage.TIMED_OUT, "", "the time limit ran out; --timeout raises it");
        } else if (ending instanceof Ending.OutOfMemory) {
            return new Summary(
                    Stage.OUT_OF_MEMORY,
                    "",
                    "an agent ran out of memory; start the agents with more, as in BATON_JAVA_OPTS=-Xmx8g");
        }
        return new Summary(Stage.CANCELLED, "", "");
    }

    private static Stage stage(List<Report> reports) {
        if (reports.stream().allMatch(report -> report.getOutcome() == Outcome.SOLVED)) {
            return Stage.SOLVED;
        }
        return reports.stream().allMatch(report -> report.getOutcome() == Outcome.UNSOLVABLE)
                ? Stage.UNSOLVABLE
                : Stage.LIMIT;
    }

    private static TrafficCounts counts(Traffic traffic) {
        return new TrafficCounts(amounts(traffic.byType()), amounts(traffic.bySender()));
    }

    private static Map<String, Amount> amounts(Map<?, Tally> tallies) {
        Map<String, Amount> amounts = new TreeMap<>();
        tallies.forEach((key, tally) ->
                amounts.put(key.toString(), new Amount(tally.messages(), tally.deliveries(), tally.bytes())));
        return amounts;
    }

    private static Traffic traffic(TrafficCounts counts) {
        return new Traffic(tallies(counts.getByType(), type -> type), tallies(counts.getBySender(), Integer::valueOf));
    }

    private static <K extends Comparable<K>> SortedMap<K, Tally> tallies(
            Map<String, Amount> amounts, Function<String, K> keys) {
        SortedMap<K, Tally> tallies = new TreeMap<>();
        amounts.forEach((key, amount) -> tallies.put(
                keys.apply(key), new Tally(amount.getMessages(), amount.getDeliveries(), amount.getBytes())));
        return tallies;
    }
}

package dev.baton.manager.network;

import dev.baton.agent.transport.AvroRecords;
import dev.baton.broker.Tally;
import dev.baton.broker.Traffic;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Ending.Kind;
import dev.baton.manager.plan.validation.Quality;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.text.Words;
import dev.baton.schema.Amount;
import dev.baton.schema.Assignment;
import dev.baton.schema.Estimate;
import dev.baton.schema.GoalVerdict;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import dev.baton.schema.TimeSpent;
import dev.baton.schema.TrafficCounts;
import dev.baton.schema.Validation;
import java.math.BigDecimal;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@link TaskResult} as the manager stores and sends it, and back. */
public final class TaskRecords {
    /** What an id looks like. It is part of a file's name. */
    public static final String ID = "[0-9a-z]{1,32}";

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
        return new TaskRecord(status, List.of(), null, 0L, estimates, null);
    }

    /** An id that no task has yet. */
    public static String newId() {
        byte[] bytes = new byte[ID_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public static boolean isId(String text) {
        return text.matches(ID);
    }

    /** Whether it has an id, and one role for each place in its roster. */
    public static boolean isWellFormed(Submission submission) {
        List<Assignment> roles = submission.getAssignments();
        if (!isId(submission.getTask()) || roles.isEmpty()) {
            return false;
        }
        List<String> roster = roles.get(0).getRoster();
        return roster.size() == roles.size()
                && IntStream.range(0, roles.size())
                        .allMatch(place -> roles.get(place).getAgent() == place
                                && roles.get(place).getRoster().equals(roster));
    }

    /** How a task that last had this status is listed once its files are found damaged. */
    public static TaskStatus damaged(TaskStatus last, String damage) {
        return AvroRecords.with(last, Map.of("stage", Stage.DAMAGED, "detail", damage, "culprit", ""));
    }

    public static String describeDamage(String task, String damage) {
        return "stored task " + task + " is damaged: " + damage + "; `baton tasks " + task + " --remove` removes it";
    }

    /** Why a task cannot be removed. */
    public static String describeSound(String task) {
        return "task " + task + " is not damaged, and only a damaged task can be removed";
    }

    /** The record of a task that last had this record, and has now ended. */
    public static TaskRecord ended(TaskRecord open, TaskResult result, boolean narrowed, long now) {
        TaskStatus last = open.getStatus();
        long elapsed = Math.max(0, now - last.getAccepted());
        Ending ending = narrowed && result.ending().kind() == Kind.UNSOLVABLE
                ? result.ending().unproven("no plan was found, but the agents may not use all of the task")
                : result.ending();
        TaskStatus status = new TaskStatus(
                last.getTask(),
                last.getTitle(),
                last.getAccepted(),
                last.getRoster(),
                stage(ending.kind()),
                detail(ending),
                ending.culprit(),
                last.getAttempts(),
                result.rounds(),
                null,
                result.traffic().total().messages(),
                ending.kind().isLimit() ? timeSpent(last, elapsed) : null);
        return new TaskRecord(
                status,
                ending.reports(),
                result.counts().map(TaskRecords::counts).orElse(null),
                elapsed,
                open.getEstimates(),
                result.verdict().map(TaskRecords::validation).orElse(null));
    }

    public static TaskResult result(TaskRecord record) {
        TaskStatus status = record.getStatus();
        Kind kind = Stream.of(Kind.values())
                .filter(candidate -> stage(candidate) == status.getStage())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Task " + status.getTask() + " has not ended"));
        String reason =
                kind == Kind.DAMAGED ? describeDamage(status.getTask(), status.getDetail()) : status.getDetail();
        return new TaskResult(
                new Ending(kind, status.getCulprit(), reason, record.getReports()),
                status.getRound(),
                Optional.ofNullable(record.getTraffic()).map(TaskRecords::traffic),
                Optional.ofNullable(record.getValidation()).map(TaskRecords::verdict),
                Optional.ofNullable(status.getTimeSpent()));
    }

    /** Where the time of a task that has not ended has gone, so long after it was accepted. */
    public static TimeSpent timeSpent(TaskStatus open, long elapsedMillis) {
        return Objects.requireNonNullElseGet(open.getTimeSpent(), () -> new TimeSpent(elapsedMillis, 0L, 0L));
    }

    /** A few words on how an attempt ended, as in "solved" or "timed out". They quote no agent. */
    public static String outcome(Ending ending) {
        return Words.name(stage(ending.kind())).replace('_', ' ');
    }

    private static Stage stage(Kind kind) {
        return switch (kind) {
            case SOLVED -> Stage.SOLVED;
            case UNSOLVABLE -> Stage.UNSOLVABLE;
            case UNPROVEN, INTERNAL_FAULT -> Stage.UNPROVEN;
            case LIMIT -> Stage.LIMIT;
            case TIMED_OUT -> Stage.TIMED_OUT;
            case OUT_OF_MEMORY -> Stage.OUT_OF_MEMORY;
            case BAD_INPUT -> Stage.REFUSED;
            case CANCELLED -> Stage.CANCELLED;
            case AGENT_FAILED -> Stage.AGENT_FAILED;
            case BROKER_FAILED -> Stage.BROKER_FAILED;
            case DAMAGED -> Stage.DAMAGED;
        };
    }

    private static String detail(Ending ending) {
        return switch (ending.kind()) {
            case TIMED_OUT -> "the time limit ran out; --timeout raises it";
            case OUT_OF_MEMORY ->
                "an agent ran out of memory; start the agents with more, as in BATON_JAVA_OPTS=-Xmx8g";
            default -> ending.reason();
        };
    }

    private static Validation validation(Verdict.Valid valid) {
        List<GoalVerdict> goals = valid.privateGoals().stream()
                .map(goal -> new GoalVerdict(goal.agent(), goal.goal(), goal.met()))
                .toList();
        Quality quality = valid.quality();
        return new Validation(
                valid.timeSteps(),
                valid.ipcTimes(),
                valid.cost().toString(),
                goals,
                valid.warnings(),
                quality.makespan().map(BigDecimal::toString).orElse(null),
                quality.metric().map(BigDecimal::toString).orElse(null),
                quality.maximized(),
                quality.violated());
    }

    private static Verdict.Valid verdict(Validation sent) {
        List<Verdict.PrivateGoal> goals = sent.getPrivateGoals().stream()
                .map(goal -> new Verdict.PrivateGoal(goal.getAgent(), goal.getGoal(), goal.getMet()))
                .toList();
        List<Integer> times = List.copyOf(sent.getIpcTimes());
        Quality quality = new Quality(
                Optional.ofNullable(sent.getMakespan()).map(BigDecimal::new),
                Optional.ofNullable(sent.getMetric()).map(BigDecimal::new),
                sent.getMaximized(),
                List.copyOf(sent.getViolated()));
        return new Verdict.Valid(
                times.size(),
                sent.getTimeSteps(),
                times,
                new BigDecimal(sent.getCost()),
                goals,
                sent.getWarnings(),
                quality);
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

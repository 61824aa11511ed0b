package dev.baton.manager.lab.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.manager.plan.validation.PlanReader;
import dev.baton.manager.plan.validation.PlanValidator;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.SuiteTask;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;

/** Says how a run of {@code solve} went. It validates and measures each plan itself, from the text that was printed. */
public final class RunChecker {
    private final SuiteTask task;
    private final Map<BenchMeasure, BigDecimal> measures = new EnumMap<>(BenchMeasure.class);

    private RunChecker(SuiteTask task) {
        this.task = task;
    }

    public static TaskRun outcome(SuiteTask task, ProcessRunner.Exit exit, Limits limits) {
        return new RunChecker(task).judge(exit, limits);
    }

    private TaskRun judge(ProcessRunner.Exit exit, Limits limits) {
        measures.put(BenchMeasure.SECONDS, BigDecimal.valueOf(exit.elapsed().toMillis(), 3));
        if (exit.status().isEmpty()) {
            return outcome(TaskRun.HUNG, "it ran far past its time limit");
        }
        JsonNode json = json(exit.out());
        JsonNode messages = json.at("/metrics/messages");
        if (messages.isNumber()) {
            measures.put(BenchMeasure.MESSAGES, messages.decimalValue());
        }
        int status = exit.status().getAsInt();
        String reason = json.path("reason").asText(exit.err().isBlank() ? "exit status " + status : exit.err());
        return switch (status) {
            case 0 -> validated(exit.out(), limits);
            case 2 -> outcome(TaskRun.REFUSED, reason);
            case 3 -> outcome(TaskRun.UNSOLVABLE, reason);
            case 4 -> outcome(TaskRun.LIMIT, reason);
            default -> outcome(TaskRun.CRASHED, reason);
        };
    }

    private TaskRun validated(String plan, Limits limits) {
        Verdict verdict;
        try {
            LoadedTask loaded = task.load(limits);
            verdict = new PlanValidator(loaded.world(), loaded.openWorld())
                    .validate(PlanReader.read(new SourceFile("the plan", plan), limits));
        } catch (InputException e) {
            verdict = new Verdict.Invalid(String.valueOf(e.getMessage()));
        }
        if (verdict instanceof Verdict.Valid valid) {
            measures.put(BenchMeasure.ACTIONS, BigDecimal.valueOf(valid.actions()));
            measures.put(BenchMeasure.TIME_STEPS, BigDecimal.valueOf(valid.timeSteps()));
            measures.put(BenchMeasure.COST, valid.cost().stripTrailingZeros());
            valid.quality()
                    .makespan()
                    .ifPresent(makespan -> measures.put(BenchMeasure.MAKESPAN, makespan.stripTrailingZeros()));
            valid.quality().metric().ifPresent(metric -> measures.put(BenchMeasure.METRIC, metric));
            return outcome(TaskRun.SOLVED, "");
        }
        return verdict instanceof Verdict.Invalid invalid
                ? outcome(TaskRun.INVALID, invalid.reason())
                : outcome(TaskRun.LIMIT, ((Verdict.Undecided) verdict).reason());
    }

    private TaskRun outcome(String status, String reason) {
        String firstLine = reason.strip().lines().findFirst().orElse("");
        return new TaskRun(task.name(), status, measures, firstLine);
    }

    private static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }
}

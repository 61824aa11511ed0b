package dev.baton.manager.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.baton.agent.language.InputException;
import dev.baton.agent.language.Limits;
import dev.baton.agent.language.SourceFile;
import dev.baton.manager.input.LoadedTask;
import dev.baton.manager.input.SuiteTask;
import dev.baton.manager.validation.PlanReader;
import dev.baton.manager.validation.PlanValidator;
import dev.baton.manager.validation.Verdict;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;

/** Says how a run of {@code solve} went. It validates and measures each plan itself, from the text that was printed. */
public final class Judge {
    private final SuiteTask task;
    private final Map<Measure, BigDecimal> measures = new EnumMap<>(Measure.class);

    private Judge(SuiteTask task) {
        this.task = task;
    }

    public static Outcome outcome(SuiteTask task, Runner.Exit exit, Limits limits) {
        return new Judge(task).judge(exit, limits);
    }

    private Outcome judge(Runner.Exit exit, Limits limits) {
        measures.put(Measure.SECONDS, BigDecimal.valueOf(exit.elapsed().toMillis(), 3));
        if (exit.status().isEmpty()) {
            return outcome(Outcome.HUNG, "it ran far past its time limit");
        }
        JsonNode json = json(exit.out());
        JsonNode messages = json.at("/metrics/messages");
        if (messages.isNumber()) {
            measures.put(Measure.MESSAGES, messages.decimalValue());
        }
        int status = exit.status().getAsInt();
        String reason = json.path("reason").asText(exit.err().isBlank() ? "exit status " + status : exit.err());
        return switch (status) {
            case 0 -> validated(exit.out(), limits);
            case 2 -> outcome(Outcome.REFUSED, reason);
            case 3 -> outcome(Outcome.UNSOLVABLE, reason);
            case 4 -> outcome(Outcome.LIMIT, reason);
            default -> outcome(Outcome.CRASHED, reason);
        };
    }

    private Outcome validated(String plan, Limits limits) {
        Verdict verdict;
        try {
            LoadedTask loaded = task.load(limits);
            verdict = new PlanValidator(loaded.world(), loaded.openWorld())
                    .validate(PlanReader.read(new SourceFile("the plan", plan), limits));
        } catch (InputException e) {
            verdict = new Verdict.Invalid(String.valueOf(e.getMessage()));
        }
        if (verdict instanceof Verdict.Valid valid) {
            measures.put(Measure.ACTIONS, BigDecimal.valueOf(valid.actions()));
            measures.put(Measure.TIME_STEPS, BigDecimal.valueOf(valid.timeSteps()));
            measures.put(Measure.COST, valid.cost().stripTrailingZeros());
            return outcome(Outcome.SOLVED, "");
        }
        return verdict instanceof Verdict.Invalid invalid
                ? outcome(Outcome.INVALID, invalid.reason())
                : outcome(Outcome.LIMIT, ((Verdict.Undecided) verdict).reason());
    }

    private Outcome outcome(String status, String reason) {
        return new Outcome(
                task.name(),
                status,
                measures,
                reason.strip().lines().findFirst().orElse(""));
    }

    private static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }
}

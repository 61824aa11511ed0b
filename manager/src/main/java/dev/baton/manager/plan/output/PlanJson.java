package dev.baton.manager.plan.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PartialOrderPlan.CausalLink;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import dev.baton.agent.plan.PlanView;
import dev.baton.broker.Tally;
import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.validation.Verdict.PrivateGoal;
import dev.baton.manager.text.Json;
import dev.baton.manager.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The JSON of {@code baton solve}. */
public final class PlanJson {
    private PlanJson() {}

    public static String of(Result.Solved solved) {
        PartialOrderPlan plan = solved.plan();
        return Json.object(json -> {
            json.writeStringField("status", "solved");
            json.writeStringField("strategy", Words.name(solved.strategy()));
            if (solved.view().isPresent()) {
                json.writeStringField("view", solved.view().get().agent());
            }
            steps(json, plan.steps(), solved.view());
            orderings(json, plan.orderings());
            links(json, solved.view().map(PlanView::causalLinks).orElse(plan.causalLinks()));
            privateGoals(json, solved.privateGoals());
            json.writeObjectFieldStart("metrics");
            json.writeNumberField("actions", plan.steps().size());
            json.writeNumberField("timeSteps", plan.timeSteps());
            json.writeNumberField("parallelism", plan.parallelism());
            json.writeFieldName("cost");
            json.writeNumber(Words.number(solved.cost()));
            effort(json, solved.effort());
            json.writeEndObject();
        });
    }

    public static String of(Result.Stopped stopped) {
        String status = switch (stopped.kind()) {
            case SOLVED -> "solved";
            case UNSOLVABLE -> "unsolvable";
            case LIMIT, TIMED_OUT, OUT_OF_MEMORY -> "limit";
            case UNPROVEN, BAD_INPUT, CANCELLED, AGENT_FAILED, BROKER_FAILED, INTERNAL_FAULT -> "failed";
        };
        return Json.object(json -> {
            json.writeStringField("status", status);
            json.writeStringField("reason", stopped.reason());
            json.writeObjectFieldStart("metrics");
            effort(json, stopped.effort());
            json.writeEndObject();
        });
    }

    private static void steps(JsonGenerator json, List<Step> steps, Optional<PlanView> view) throws IOException {
        json.writeArrayFieldStart("steps");
        for (Step step : steps) {
            json.writeStartObject();
            json.writeNumberField("id", step.id());
            json.writeNumberField("time", step.time());
            json.writeStringField("agent", step.agent());
            Optional<PlanView.Outline> outline = view.flatMap(seen -> seen.outline(step));
            if (outline.isPresent()) {
                Json.strings(json, "preconditions", outline.get().preconditions());
                Json.strings(json, "effects", outline.get().effects());
            } else {
                json.writeStringField("action", step.action());
                Json.strings(json, "args", step.arguments());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void orderings(JsonGenerator json, List<Ordering> orderings) throws IOException {
        json.writeArrayFieldStart("orderings");
        for (Ordering ordering : orderings) {
            json.writeArray(new int[] {ordering.before(), ordering.after()}, 0, 2);
        }
        json.writeEndArray();
    }

    private static void links(JsonGenerator json, List<CausalLink> links) throws IOException {
        json.writeArrayFieldStart("causalLinks");
        for (CausalLink link : links) {
            json.writeStartObject();
            linkEnd(json, "from", link.producer());
            linkEnd(json, "to", link.consumer());
            json.writeStringField("fluent", link.fluent());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void linkEnd(JsonGenerator json, String field, int step) throws IOException {
        switch (step) {
            case CausalLink.INIT -> json.writeStringField(field, "init");
            case CausalLink.GOAL -> json.writeStringField(field, "goal");
            default -> json.writeNumberField(field, step);
        }
    }

    private static void privateGoals(JsonGenerator json, List<PrivateGoal> goals) throws IOException {
        json.writeArrayFieldStart("privateGoals");
        for (PrivateGoal goal : goals) {
            json.writeStartObject();
            json.writeStringField("agent", goal.agent());
            json.writeStringField("goal", goal.goal());
            json.writeBooleanField("met", goal.met());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void effort(JsonGenerator json, Effort effort) throws IOException {
        json.writeNumberField("rounds", effort.rounds());
        json.writeObjectField("messages", effort.traffic().map(Tally::messages).orElse(null));
        json.writeObjectField(
                "deliveries", effort.traffic().map(Tally::deliveries).orElse(null));
        json.writeObjectField("bytes", effort.traffic().map(Tally::bytes).orElse(null));
        json.writeFieldName("seconds");
        json.writeNumber(Words.seconds(effort.elapsed()));
    }
}

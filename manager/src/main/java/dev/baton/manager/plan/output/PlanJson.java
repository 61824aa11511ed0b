package dev.baton.manager.plan.output;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PartialOrderPlan.CausalLink;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import dev.baton.agent.plan.PlanView;
import dev.baton.broker.Tally;
import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.validation.Quality;
import dev.baton.manager.plan.validation.Verdict.PrivateGoal;
import dev.baton.manager.text.Json;
import dev.baton.manager.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The JSON of {@code baton solve}. */
public final class PlanJson {
    private PlanJson() {}

    public static String of(Result.Solved solved) {
        PartialOrderPlan plan = solved.plan();
        return Json.object(json -> {
            json.put("status", "solved");
            json.put("strategy", Words.name(solved.strategy()));
            if (solved.view().isPresent()) {
                json.put("view", solved.view().get().agent());
            }
            json.putObjects("steps", plan.steps(), step -> step(json, step, solved.view()));
            json.put(
                    "orderings",
                    plan.orderings().stream()
                            .map(pair -> List.of(pair.before(), pair.after()))
                            .toList());
            List<CausalLink> links = solved.view().map(PlanView::causalLinks).orElse(plan.causalLinks());
            json.putObjects("causalLinks", links, link -> link(json, link));
            json.putObjects("privateGoals", solved.privateGoals(), goal -> privateGoal(json, goal));
            json.putObject("metrics", () -> {
                json.put("actions", plan.steps().size());
                json.put("timeSteps", plan.timeSteps());
                json.put("parallelism", plan.parallelism());
                json.put("cost", solved.cost());
                quality(json, solved.quality());
                effort(json, solved.effort());
            });
        });
    }

    public static String of(Result.Stopped stopped) {
        String status = switch (stopped.kind()) {
            case SOLVED -> "solved";
            case UNSOLVABLE -> "unsolvable";
            case LIMIT, TIMED_OUT, OUT_OF_MEMORY -> "limit";
            case UNPROVEN, BAD_INPUT, CANCELLED, AGENT_FAILED, BROKER_FAILED, DAMAGED, INTERNAL_FAULT -> "failed";
        };
        return Json.object(json -> {
            json.put("status", status);
            json.put("reason", stopped.reason());
            json.putObject("metrics", () -> effort(json, stopped.effort()));
        });
    }

    private static void step(Json json, Step step, Optional<PlanView> view) {
        json.put("id", step.id()).put("time", step.time()).put("agent", step.agent());
        Optional<PlanView.Outline> outline = view.flatMap(seen -> seen.outline(step));
        step.slot().ifPresent(slot -> {
            json.put("start", slot.start());
            if (outline.isEmpty()) {
                json.put("duration", slot.duration()).put("slack", slot.slack());
            }
        });
        if (outline.isPresent()) {
            json.put("preconditions", outline.get().preconditions());
            json.put("effects", outline.get().effects());
        } else {
            json.put("action", step.action()).put("args", step.arguments());
        }
    }

    private static void quality(Json json, Quality quality) {
        quality.makespan().ifPresent(makespan -> json.put("makespan", makespan));
        quality.metric().ifPresent(metric -> json.put("metric", metric));
        if (quality.metric().isPresent() || !quality.violated().isEmpty()) {
            json.put("violated", quality.violated());
        }
    }

    private static void link(Json json, CausalLink link) {
        json.put("from", end(link.producer())).put("to", end(link.consumer())).put("fluent", link.fluent());
    }

    private static Object end(int step) {
        return switch (step) {
            case CausalLink.INIT -> "init";
            case CausalLink.GOAL -> "goal";
            default -> step;
        };
    }

    private static void privateGoal(Json json, PrivateGoal goal) {
        json.put("agent", goal.agent()).put("goal", goal.goal()).put("met", goal.met());
    }

    private static void effort(Json json, Effort effort) {
        json.put("rounds", effort.rounds());
        json.put("messages", effort.traffic().map(Tally::messages).orElse(null));
        json.put("deliveries", effort.traffic().map(Tally::deliveries).orElse(null));
        json.put("bytes", effort.traffic().map(Tally::bytes).orElse(null));
        json.put("seconds", new BigDecimal(Words.seconds(effort.elapsed())));
    }
}

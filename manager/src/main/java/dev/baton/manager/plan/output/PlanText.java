package dev.baton.manager.plan.output;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import dev.baton.agent.plan.PlanView;
import dev.baton.broker.Tally;
import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.plan.validation.Verdict.PrivateGoal;
import dev.baton.manager.text.Printable;
import dev.baton.manager.text.Table;
import dev.baton.manager.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Plans as text: a table for a person, or the competitions' lines for other tools. */
public final class PlanText {
    private PlanText() {}

    public static String table(Result.Solved solved) {
        PartialOrderPlan plan = solved.plan();
        String heading = solved.view()
                .map(view -> "The plan as " + Printable.line(view.agent()) + " sees it:\n\n")
                .orElse("");
        String body = plan.steps().isEmpty()
                ? "The goal holds already: the plan is empty.\n"
                : steps(plan, solved.view()) + "\n" + measures(solved);
        return heading + body + effort(solved) + privateGoals(solved.privateGoals());
    }

    /** {@code TIME: (action arg ...)} for each step. */
    public static String ipc(Result.Solved solved) {
        ToIntFunction<PartialOrderPlan.Step> time = step -> solved.ipcTimes().get(step.id() - 1);
        return solved.plan().steps().stream()
                .sorted(Comparator.comparingInt(time))
                .map(step -> time.applyAsInt(step) + ": (" + Printable.line(Words.call(step.action(), step.arguments()))
                        + ")\n")
                .collect(Collectors.joining());
    }

    public static String verdict(Verdict verdict) {
        if (verdict instanceof Verdict.Valid valid) {
            return "The plan is valid: " + size(valid.actions(), valid.timeSteps()) + "; cost "
                    + Words.number(valid.cost()) + ".\n" + privateGoals(valid.privateGoals());
        } else if (verdict instanceof Verdict.Invalid invalid) {
            return "The plan is invalid: " + Printable.line(invalid.reason()) + ".\n";
        }
        return "The plan could not be judged: " + Printable.line(((Verdict.Undecided) verdict).reason()) + ".\n";
    }

    private static String steps(PartialOrderPlan plan, Optional<PlanView> view) {
        Table table = new Table();
        table.add("time", "agent", "action");
        int shownTime = -1;
        for (Step step : plan.steps()) {
            String time = step.time() == shownTime ? "" : Integer.toString(step.time());
            shownTime = step.time();
            List<String> lines = view.flatMap(seen -> seen.outline(step))
                    .map(PlanText::outline)
                    .orElseGet(() -> List.of(Words.call(step.action(), step.arguments())));
            table.add(" ".repeat(Math.max(0, "time".length() - time.length())) + time, step.agent(), lines.get(0));
            lines.stream().skip(1).forEach(line -> table.add("", "", line));
        }
        return table.text("");
    }

    private static List<String> outline(PlanView.Outline outline) {
        List<String> lines = new ArrayList<>();
        if (!outline.preconditions().isEmpty()) {
            lines.add("[needs " + String.join(" ", outline.preconditions()) + "]");
        }
        if (!outline.effects().isEmpty()) {
            lines.add("[gives " + String.join(" ", outline.effects()) + "]");
        }
        return lines.isEmpty() ? List.of("[private]") : lines;
    }

    private static String measures(Result.Solved solved) {
        PartialOrderPlan plan = solved.plan();
        return size(plan.steps().size(), plan.timeSteps()) + ", at most " + plan.parallelism() + " at once; cost "
                + Words.number(solved.cost()) + ".\n";
    }

    static String size(int actions, int timeSteps) {
        return Words.count(actions, "action") + " in " + Words.count(timeSteps, "time step");
    }

    private static String effort(Result.Solved solved) {
        Effort effort = solved.effort();
        return "Found by " + Words.name(solved.strategy()) + " in " + Words.seconds(effort.elapsed()) + " s: "
                + Words.count(effort.rounds(), "round") + ", "
                + effort.traffic().map(PlanText::traffic).orElse("messages not counted") + ".\n";
    }

    private static String traffic(Tally traffic) {
        return Words.count(traffic.messages(), "message") + " ("
                + Words.count(traffic.deliveries(), "delivery", "deliveries") + ", "
                + Words.count(traffic.bytes(), "byte") + ")";
    }

    private static String privateGoals(List<PrivateGoal> goals) {
        Table table = new Table();
        goals.forEach(goal -> table.add(goal.met() ? "met" : "not met", goal.agent(), goal.goal()));
        return goals.isEmpty() ? "" : "\nPrivate goals:\n" + table.text("  ");
    }
}

package dev.baton.manager.plan.output;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import dev.baton.agent.plan.PlanView;
import dev.baton.broker.Tally;
import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.validation.Quality;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.plan.validation.Verdict.PrivateGoal;
import dev.baton.manager.text.Printable;
import dev.baton.manager.text.Table;
import dev.baton.manager.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        if (plan.steps().isEmpty() && solved.quality().metric().isPresent()) {
            body += measures(solved);
        }
        return heading + body + effort(solved) + violated(solved.quality()) + privateGoals(solved.privateGoals());
    }

    /** {@code TIME: (action arg ...)} for each step, and {@code [DURATION]} after a durative one. */
    public static String ipc(Result.Solved solved) {
        if (solved.plan().makespan().isPresent()) {
            return solved.plan().steps().stream().map(PlanText::timedLine).collect(Collectors.joining());
        }
        ToIntFunction<PartialOrderPlan.Step> time = step -> solved.ipcTimes().get(step.id() - 1);
        return solved.plan().steps().stream()
                .sorted(Comparator.comparingInt(time))
                .map(step -> time.applyAsInt(step) + ": (" + Printable.line(Words.call(step.action(), step.arguments()))
                        + ")\n")
                .collect(Collectors.joining());
    }

    public static String verdict(Verdict verdict) {
        if (verdict instanceof Verdict.Valid valid) {
            return "The plan is valid: " + size(valid.actions(), valid.timeSteps(), valid.quality())
                    + worth(valid.cost(), valid.quality()) + violated(valid.quality())
                    + privateGoals(valid.privateGoals());
        } else if (verdict instanceof Verdict.Invalid invalid) {
            return "The plan is invalid: " + Printable.line(invalid.reason()) + ".\n";
        }
        return "The plan could not be judged: " + Printable.line(((Verdict.Undecided) verdict).reason()) + ".\n";
    }

    private static String timedLine(Step step) {
        PartialOrderPlan.Slot slot = step.slot().orElseThrow();
        String duration =
                slot.duration().signum() == 0 ? "" : " [" + slot.duration().toPlainString() + "]";
        return slot.start().toPlainString() + ": (" + Printable.line(Words.call(step.action(), step.arguments())) + ")"
                + duration + "\n";
    }

    /** The steps by their starts, with all times aligned at the decimal point. */
    private static String schedule(PartialOrderPlan plan, Optional<PlanView> view) {
        List<BigDecimal> times = plan.steps().stream()
                .flatMap(step -> step.slot().stream())
                .flatMap(slot -> Stream.of(slot.start(), slot.end(), slot.slack()))
                .toList();
        int decimals = times.stream()
                .mapToInt(time -> time.stripTrailingZeros().scale())
                .reduce(0, Math::max);
        Function<BigDecimal, String> written =
                time -> time.setScale(decimals, RoundingMode.UNNECESSARY).toPlainString();
        String cell =
                "%" + times.stream().map(written).mapToInt(String::length).reduce("start".length(), Math::max) + "s";
        Table table = new Table();
        table.add(cell.formatted("start"), cell.formatted("end"), cell.formatted("slack"), "agent", "action");
        for (Step step : plan.steps()) {
            PartialOrderPlan.Slot slot = step.slot().orElseThrow();
            boolean known = view.flatMap(seen -> seen.outline(step)).isEmpty();
            List<String> lines = lines(step, view);
            table.add(
                    cell.formatted(written.apply(slot.start())),
                    known ? cell.formatted(written.apply(slot.end())) : "",
                    known ? cell.formatted(written.apply(slot.slack())) : "",
                    step.agent(),
                    lines.get(0));
            lines.stream().skip(1).forEach(line -> table.add("", "", "", "", line));
        }
        return table.text("");
    }

    private static String steps(PartialOrderPlan plan, Optional<PlanView> view) {
        if (plan.makespan().isPresent()) {
            return schedule(plan, view);
        }
        Table table = new Table();
        table.add("time", "agent", "action");
        int shownTime = -1;
        for (Step step : plan.steps()) {
            String time = step.time() == shownTime ? "" : Integer.toString(step.time());
            shownTime = step.time();
            List<String> lines = lines(step, view);
            table.add(" ".repeat(Math.max(0, "time".length() - time.length())) + time, step.agent(), lines.get(0));
            lines.stream().skip(1).forEach(line -> table.add("", "", line));
        }
        return table.text("");
    }

    /** The step's action, or what the viewer knows of a peer's. */
    static List<String> lines(Step step, Optional<PlanView> view) {
        return view.flatMap(seen -> seen.outline(step))
                .map(PlanText::outline)
                .orElseGet(() -> List.of(Words.call(step.action(), step.arguments())));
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
        String together = solved.quality().makespan().isPresent() ? "" : ", at most " + plan.parallelism() + " at once";
        return size(plan.steps().size(), plan.timeSteps(), solved.quality())
                + together
                + worth(solved.cost(), solved.quality());
    }

    private static String worth(BigDecimal cost, Quality quality) {
        String direction = quality.maximized() ? " (more is better)" : "";
        return "; cost " + Words.number(cost)
                + quality.metric()
                        .map(metric -> "; metric " + Words.number(metric) + direction)
                        .orElse("") + ".\n";
    }

    private static String violated(Quality quality) {
        Table table = new Table();
        quality.violated().stream()
                .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()))
                .forEach((name, count) ->
                        table.add(name.isEmpty() ? "(without a name)" : name, count == 1 ? "" : count + " times"));
        return quality.violated().isEmpty() ? "" : "\nViolated preferences:\n" + table.text("  ");
    }

    static String size(int actions, int timeSteps, Quality quality) {
        return Words.count(actions, "action")
                + quality.makespan()
                        .map(makespan -> " with a makespan of " + Words.number(makespan))
                        .orElseGet(() -> " in " + Words.count(timeSteps, "time step"));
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

package dev.baton.manager.plan.output;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PlanView;
import dev.baton.manager.drawing.diagram.GanttChart;
import dev.baton.manager.plan.Result;
import dev.baton.manager.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A temporal plan as a Gantt chart. With a view, it holds only what that agent knows. */
final class SchedulePicture {
    private SchedulePicture() {}

    static GanttChart of(Result.Solved solved, String title) {
        Map<String, List<GanttChart.Bar>> bars = solved.plan().steps().stream()
                .collect(Collectors.groupingBy(
                        PartialOrderPlan.Step::agent,
                        Collectors.mapping(step -> bar(step, solved.view()), Collectors.toList())));
        List<GanttChart.Lane> lanes = solved.roster().stream()
                .filter(bars::containsKey)
                .map(agent ->
                        new GanttChart.Lane(solved.roster().indexOf(agent), agent, bars.getOrDefault(agent, List.of())))
                .toList();
        String note = "The line after a step is its slack. A diamond takes no time"
                + (solved.view().isPresent() ? ", and a hollow one is the start of a peer's step." : ".");
        return new GanttChart(title, note, lanes);
    }

    private static GanttChart.Bar bar(PartialOrderPlan.Step step, Optional<PlanView> view) {
        PartialOrderPlan.Slot slot = step.slot().orElseThrow();
        String id = PlanPicture.id(step.id());
        String label = String.join(" ", PlanText.lines(step, view));
        String from = label + ": from " + Words.number(slot.start());
        if (view.flatMap(seen -> seen.outline(step)).isPresent()) {
            return new GanttChart.Bar(id, label, from, slot.start().doubleValue(), 0, 0, true);
        }
        String detail = from + " to " + Words.number(slot.end()) + ", with a slack of " + Words.number(slot.slack());
        return new GanttChart.Bar(
                id,
                label,
                detail,
                slot.start().doubleValue(),
                slot.duration().doubleValue(),
                slot.slack().doubleValue(),
                false);
    }
}

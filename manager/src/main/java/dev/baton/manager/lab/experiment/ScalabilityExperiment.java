package dev.baton.manager.lab.experiment;

import dev.baton.manager.drawing.chart.Axis;
import dev.baton.manager.drawing.chart.LineChart;
import dev.baton.manager.drawing.chart.Series;
import dev.baton.manager.lab.generate.ExperimentTasks;
import dev.baton.manager.lab.generate.GeneratedFiles;
import dev.baton.manager.plan.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.Function;

/** The paper's second experiment: what one task takes as agents are added, and what each way to save messages gains. */
public final class ScalabilityExperiment {
    private record Run(ExperimentTasks.Series series, int agents, SavingsVariant variant, Result result) {}

    private static final List<PlanMeasure> EFFORT = List.of(
            PlanMeasure.MESSAGES, PlanMeasure.DELIVERIES, PlanMeasure.BYTES, PlanMeasure.ROUNDS, PlanMeasure.SECONDS);

    private final ExperimentReport report = new ExperimentReport("scalability");
    private final List<Run> runs = new ArrayList<>();

    private ScalabilityExperiment() {}

    public static GeneratedFiles run(ExperimentRunner runner, SortedSet<Integer> teams) {
        ScalabilityExperiment experiment = new ScalabilityExperiment();
        for (ExperimentTasks.Series series : ExperimentTasks.Series.values()) {
            teams.forEach(agents -> experiment.measure(runner, series, agents));
        }
        return experiment.report(runner.method());
    }

    private void measure(ExperimentRunner runner, ExperimentTasks.Series series, int agents) {
        ExperimentTasks.Entry entry = series.with(agents);
        Path task = runner.store(entry.name(), entry.task().files());
        for (SavingsVariant variant :
                isCompared(series, agents) ? List.of(SavingsVariant.values()) : List.of(SavingsVariant.DEFAULT)) {
            Result result = runner.run(task, variant);
            runs.add(new Run(series, agents, variant, result));
            report.addRun(entry.name(), entry.task().domain(), agents, variant, result);
        }
    }

    /** The savings are switched off only on the paper's scale. Beyond it, such runs take minutes. */
    private static boolean isCompared(ExperimentTasks.Series series, int agents) {
        return series != ExperimentTasks.Series.DISCREET_TRANSPORT && agents <= ExperimentTasks.Series.MOST_IN_PAPER;
    }

    private GeneratedFiles report(String method) {
        report.addText("# Scalability\n\n" + method);
        report.addText(
                "A message to all agents is one message, and one delivery for each receiver. In the transport"
                        + " series the agents are the hauliers and the warehouse. In discreet-transport the hauliers keep their truck from the warehouse.");
        List<Run> plain = runs.stream()
                .filter(run -> run.variant() == SavingsVariant.DEFAULT)
                .toList();
        report.addText("## With the default savings");
        addTable(plain, "Series", run -> run.series().title());
        addCharts("all", "With the default savings", plain, run -> run.series().title());
        for (ExperimentTasks.Series series : ExperimentTasks.Series.values()) {
            List<Run> compared = runs.stream()
                    .filter(run -> run.series() == series && isCompared(series, run.agents()))
                    .toList();
            if (!compared.isEmpty()) {
                report.addText("## What the savings gain in the " + series.title() + " series");
                int most = compared.get(compared.size() - 1).agents();
                Function<Run, String> variant = run -> run.variant().title();
                addTable(compared.stream().filter(run -> run.agents() == most).toList(), "Variant", variant);
                addCharts(series.title(), "The " + series.title() + " series", compared, variant);
            }
        }
        return report.finish();
    }

    private void addTable(List<Run> shown, String heading, Function<Run, String> name) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(heading, "Agents", "Actions", "Messages", "Deliveries", "Bytes", "Rounds", "Seconds"));
        for (Run run : shown) {
            List<String> line = new ArrayList<>(
                    List.of(name.apply(run), String.valueOf(run.agents()), PlanMeasure.ACTIONS.text(run.result())));
            EFFORT.forEach(measure -> line.add(measure.text(run.result())));
            lines.add(line);
        }
        report.addTable(lines);
    }

    private void addCharts(String subject, String title, List<Run> shown, Function<Run, String> name) {
        for (PlanMeasure measure : EFFORT) {
            Map<String, List<Series.Point>> points = new LinkedHashMap<>();
            for (Run run : shown) {
                points.computeIfAbsent(name.apply(run), unused -> new ArrayList<>())
                        .add(new Series.Point(run.agents(), measure.of(run.result())));
            }
            List<Series> lines = new ArrayList<>();
            points.forEach((line, along) -> lines.add(new Series(line, along)));
            LineChart chart =
                    new LineChart(title + ": " + measure.label(), Axis.count("agents"), measure.axis(), lines);
            report.addChart(subject, measure, chart.svg());
        }
    }
}

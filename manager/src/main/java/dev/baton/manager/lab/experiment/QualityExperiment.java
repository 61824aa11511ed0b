package dev.baton.manager.lab.experiment;

import dev.baton.manager.drawing.chart.BarChart;
import dev.baton.manager.lab.generate.ExperimentTasks.Entry;
import dev.baton.manager.lab.generate.GeneratedFiles;
import dev.baton.manager.plan.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The paper's first experiment: the plans of several agents beside those of one that knows everything. */
public final class QualityExperiment {
    private record Pair(Entry entry, Result team, Result twin) {}

    private static final List<PlanMeasure> COMPARED =
            List.of(PlanMeasure.ACTIONS, PlanMeasure.TIME_STEPS, PlanMeasure.PARALLELISM);

    private final ExperimentReport report = new ExperimentReport("quality");

    private QualityExperiment() {}

    public static GeneratedFiles run(ExperimentRunner runner, List<Entry> tasks) {
        QualityExperiment experiment = new QualityExperiment();
        Map<String, List<Pair>> byDomain = new LinkedHashMap<>();
        for (Entry entry : tasks) {
            byDomain.computeIfAbsent(entry.task().domain(), domain -> new ArrayList<>())
                    .add(experiment.measure(runner, entry));
        }
        experiment.report.addText(
                "# Plan quality\n\nEach task's twin is the same task for a single agent. " + runner.method());
        byDomain.forEach(experiment::report);
        return experiment.report.finish();
    }

    private Pair measure(ExperimentRunner runner, Entry entry) {
        Result team = runner.run(runner.store(entry.name(), entry.task().files()), SavingsVariant.DEFAULT);
        Result twin = runner.run(runner.store(entry.twinName(), entry.task().twin()), SavingsVariant.DEFAULT);
        report.addRun(entry.name(), entry.task().domain(), entry.task().agents(), SavingsVariant.DEFAULT, team);
        report.addRun(entry.twinName(), entry.task().domain(), 1, SavingsVariant.DEFAULT, twin);
        return new Pair(entry, team, twin);
    }

    private void report(String domain, List<Pair> pairs) {
        report.addText("## The " + domain + " domain");
        report.addText("Against the twin, the agents need " + tally(pairs, PlanMeasure.ACTIONS) + ". They need "
                + tally(pairs, PlanMeasure.TIME_STEPS) + ".");
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(
                "Task", "Agents", "Actions", "Twin's", "Time steps", "Twin's", "Parallelism", "Twin's", "Seconds"));
        for (Pair pair : pairs) {
            List<String> line = new ArrayList<>(List.of(
                    pair.entry().name(), String.valueOf(pair.entry().task().agents())));
            COMPARED.forEach(measure -> line.addAll(List.of(measure.text(pair.team()), measure.text(pair.twin()))));
            line.add(PlanMeasure.SECONDS.text(pair.team()));
            lines.add(line);
        }
        report.addTable(lines);
        List<String> numbers = pairs.stream()
                .map(pair -> pair.entry().name().substring(domain.length() + 1))
                .toList();
        for (PlanMeasure measure : COMPARED) {
            List<BarChart.Bars> bars = List.of(
                    bars("several agents", pairs, Pair::team, measure),
                    bars("single-agent twin", pairs, Pair::twin, measure));
            String title = "The " + domain + " domain: " + measure.label();
            report.addChart(domain, measure, new BarChart(title, "task", numbers, measure.axis(), bars).svg());
        }
    }

    private static BarChart.Bars bars(String name, List<Pair> pairs, Function<Pair, Result> side, PlanMeasure measure) {
        return new BarChart.Bars(name, pairs.stream().map(side).map(measure::of).toList());
    }

    /** A task that either side left unsolved counts nowhere. */
    private static String tally(List<Pair> pairs, PlanMeasure measure) {
        List<Double> signs = pairs.stream()
                .map(pair -> Math.signum(measure.of(pair.team()) - measure.of(pair.twin())))
                .toList();
        return "fewer " + measure.label() + " in " + Collections.frequency(signs, -1.0) + " of " + pairs.size()
                + " tasks, as many in " + Collections.frequency(signs, 0.0) + " and more in "
                + Collections.frequency(signs, 1.0);
    }
}

package dev.baton.manager.experiment;

import dev.baton.manager.chart.BarChart;
import dev.baton.manager.generate.Catalogue.Entry;
import dev.baton.manager.generate.Folder;
import dev.baton.manager.solve.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The paper's first experiment: the plans of several agents beside those of one that knows everything. */
public final class Quality {
    private record Pair(Entry entry, Result team, Result twin) {}

    private static final List<Measure> COMPARED = List.of(Measure.ACTIONS, Measure.TIME_STEPS, Measure.PARALLELISM);

    private final Findings findings = new Findings("quality");

    private Quality() {}

    public static Folder run(Laboratory laboratory, List<Entry> tasks) {
        Quality experiment = new Quality();
        Map<String, List<Pair>> byDomain = new LinkedHashMap<>();
        for (Entry entry : tasks) {
            byDomain.computeIfAbsent(entry.task().domain(), domain -> new ArrayList<>())
                    .add(experiment.measure(laboratory, entry));
        }
        experiment.findings.addText(
                "# Plan quality\n\nEach task's twin is the same task for a single agent. " + laboratory.method());
        byDomain.forEach(experiment::report);
        return experiment.findings.finish();
    }

    private Pair measure(Laboratory laboratory, Entry entry) {
        Result team = laboratory.run(laboratory.store(entry.name(), entry.task().files()), Variant.DEFAULT);
        Result twin =
                laboratory.run(laboratory.store(entry.twinName(), entry.task().twin()), Variant.DEFAULT);
        findings.addRun(entry.name(), entry.task().domain(), entry.task().agents(), Variant.DEFAULT, team);
        findings.addRun(entry.twinName(), entry.task().domain(), 1, Variant.DEFAULT, twin);
        return new Pair(entry, team, twin);
    }

    private void report(String domain, List<Pair> pairs) {
        findings.addText("## The " + domain + " domain");
        findings.addText("Against the twin, the agents need " + tally(pairs, Measure.ACTIONS) + ". They need "
                + tally(pairs, Measure.TIME_STEPS) + ".");
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(
                "Task", "Agents", "Actions", "Twin's", "Time steps", "Twin's", "Parallelism", "Twin's", "Seconds"));
        for (Pair pair : pairs) {
            List<String> line = new ArrayList<>(List.of(
                    pair.entry().name(), String.valueOf(pair.entry().task().agents())));
            COMPARED.forEach(measure -> line.addAll(List.of(measure.text(pair.team()), measure.text(pair.twin()))));
            line.add(Measure.SECONDS.text(pair.team()));
            lines.add(line);
        }
        findings.addTable(lines);
        List<String> numbers = pairs.stream()
                .map(pair -> pair.entry().name().substring(domain.length() + 1))
                .toList();
        for (Measure measure : COMPARED) {
            List<BarChart.Bars> bars = List.of(
                    bars("several agents", pairs, Pair::team, measure),
                    bars("single-agent twin", pairs, Pair::twin, measure));
            String title = "The " + domain + " domain: " + measure.label();
            findings.addChart(domain, measure, new BarChart(title, "task", numbers, measure.axis(), bars).svg());
        }
    }

    private static BarChart.Bars bars(String name, List<Pair> pairs, Function<Pair, Result> side, Measure measure) {
        return new BarChart.Bars(name, pairs.stream().map(side).map(measure::of).toList());
    }

    /** A task that either side left unsolved counts nowhere. */
    private static String tally(List<Pair> pairs, Measure measure) {
        List<Double> signs = pairs.stream()
                .map(pair -> Math.signum(measure.of(pair.team()) - measure.of(pair.twin())))
                .toList();
        return "fewer " + measure.label() + " in " + Collections.frequency(signs, -1.0) + " of " + pairs.size()
                + " tasks, as many in " + Collections.frequency(signs, 0.0) + " and more in "
                + Collections.frequency(signs, 1.0);
    }
}

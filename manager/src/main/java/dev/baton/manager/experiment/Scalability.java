package dev.baton.manager.experiment;

import dev.baton.manager.chart.Axis;
import dev.baton.manager.chart.LineChart;
import dev.baton.manager.chart.Series;
import dev.baton.manager.generate.Catalogue;
import dev.baton.manager.generate.Folder;
import dev.baton.manager.solve.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The paper's second experiment: what one task takes as agents are added, and what each way to save messages gains. */
public final class Scalability {
    private record Run(Catalogue.Series series, int agents, Variant variant, Result result) {}

    private static final List<Measure> EFFORT =
            List.of(Measure.MESSAGES, Measure.DELIVERIES, Measure.BYTES, Measure.ROUNDS, Measure.SECONDS);

    private final Findings findings = new Findings("scalability");
    private final List<Run> runs = new ArrayList<>();

    private Scalability() {}

    public static Folder run(Laboratory laboratory, SortedSet<Integer> teams) {
        Scalability experiment = new Scalability();
        for (Catalogue.Series series : Catalogue.Series.values()) {
            teams.forEach(agents -> experiment.measure(laboratory, series, agents));
        }
        return experiment.report(laboratory.method());
    }

    private void measure(Laboratory laboratory, Catalogue.Series series, int agents) {
        Catalogue.Entry entry = series.with(agents);
        Path task = laboratory.store(entry.name(), entry.task().files());
        for (Variant variant : isCompared(series, agents) ? List.of(Variant.values()) : List.of(Variant.DEFAULT)) {
            Result result = laboratory.run(task, variant);
            runs.add(new Run(series, agents, variant, result));
            findings.addRun(entry.name(), entry.task().domain(), agents, variant, result);
        }
    }

    /** The savings are switched off only on the paper's scale. Beyond it, such runs take minutes. */
    private static boolean isCompared(Catalogue.Series series, int agents) {
        return series != Catalogue.Series.DISCREET_TRANSPORT && agents <= Catalogue.Series.MOST_IN_PAPER;
    }

    private Folder report(String method) {
        findings.addText("# Scalability\n\n" + method);
        findings.addText(
                "A message to all agents is one message, and one delivery for each receiver. In the transport"
                        + " series the agents are the hauliers and the warehouse. In discreet-transport the hauliers keep their truck from the warehouse.");
        List<Run> plain =
                runs.stream().filter(run -> run.variant() == Variant.DEFAULT).toList();
        findings.addText("## With the default savings");
        addTable(plain, "Series", run -> run.series().title());
        addCharts("all", "With the default savings", plain, run -> run.series().title());
        for (Catalogue.Series series : Catalogue.Series.values()) {
            List<Run> compared = runs.stream()
                    .filter(run -> run.series() == series && isCompared(series, run.agents()))
                    .toList();
            if (!compared.isEmpty()) {
                findings.addText("## What the savings gain in the " + series.title() + " series");
                int most = compared.get(compared.size() - 1).agents();
                addTable(
                        compared.stream().filter(run -> run.agents() == most).toList(),
                        "Variant",
                        run -> run.variant().title());
                addCharts(
                        series.title(),
                        "The " + series.title() + " series",
                        compared,
                        run -> run.variant().title());
            }
        }
        return findings.finish();
    }

    private void addTable(List<Run> shown, String heading, Function<Run, String> name) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(heading, "Agents", "Actions", "Messages", "Deliveries", "Bytes", "Rounds", "Seconds"));
        for (Run run : shown) {
            List<String> line = new ArrayList<>(
                    List.of(name.apply(run), String.valueOf(run.agents()), Measure.ACTIONS.text(run.result())));
            EFFORT.forEach(measure -> line.add(measure.text(run.result())));
            lines.add(line);
        }
        findings.addTable(lines);
    }

    private void addCharts(String subject, String title, List<Run> shown, Function<Run, String> name) {
        for (Measure measure : EFFORT) {
            List<Series> lines = new ArrayList<>();
            shown.stream()
                    .collect(Collectors.groupingBy(
                            name,
                            LinkedHashMap::new,
                            Collectors.mapping(
                                    run -> new Series.Point(run.agents(), measure.of(run.result())),
                                    Collectors.toList())))
                    .forEach((line, points) -> lines.add(new Series(line, points)));
            findings.addChart(
                    subject,
                    measure,
                    new LineChart(title + ": " + measure.label(), Axis.count("agents"), measure.axis(), lines).svg());
        }
    }
}

package dev.baton.manager.experiment;

import dev.baton.manager.csv.Csv;
import dev.baton.manager.generate.Folder;
import dev.baton.manager.report.Table;
import dev.baton.manager.solve.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Collects an experiment's files: a CSV row for each run, charts, and the Markdown report that shows them. */
public final class Findings {
    public static final String REPORT = "report.md";

    private static final String CSV_VERSION = "1";

    private final String name;
    private final Folder folder = new Folder();
    private final List<List<String>> rows = new ArrayList<>();
    private final StringBuilder report = new StringBuilder();

    Findings(String name) {
        this.name = name;
    }

    void addRun(String task, String domain, int agents, Variant variant, Result result) {
        String status = result instanceof Result.Stopped stopped
                ? stopped.cause().name().toLowerCase(Locale.ROOT)
                : "solved";
        List<String> row = new ArrayList<>(List.of(task, domain, String.valueOf(agents), variant.title(), status));
        Stream.of(Measure.values()).forEach(measure -> row.add(measure.cell(result)));
        row.add(CSV_VERSION);
        rows.add(row);
    }

    void addText(String markdown) {
        report.append(report.isEmpty() ? "" : "\n").append(markdown.strip()).append('\n');
    }

    void addTable(List<List<String>> lines) {
        Table table = new Table();
        lines.forEach(line -> table.add(line.toArray(String[]::new)));
        addText(table.markdown());
    }

    void addChart(String subject, Measure measure, String svg) {
        String file = subject + "-" + measure.column().replace('_', '-') + ".svg";
        folder.add(file, svg);
        addText("![" + subject + ": " + measure.label() + "](" + file + ")");
    }

    Folder finish() {
        List<String> columns = new ArrayList<>(List.of("task", "domain", "agents", "variant", "status"));
        Stream.of(Measure.values()).forEach(measure -> columns.add(measure.column()));
        columns.add("version");
        return folder.add(name + ".csv", new Csv(columns, rows).text()).add(REPORT, report.toString());
    }
}

package dev.baton.manager.lab.experiment;

import dev.baton.manager.lab.generate.GeneratedFiles;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Result;
import dev.baton.manager.text.Csv;
import dev.baton.manager.text.Table;
import dev.baton.manager.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Collects an experiment's files: a CSV row for each run, charts, and the Markdown report that shows them. */
public final class ExperimentReport {
    public static final String REPORT = "report.md";

    private static final String CSV_VERSION = "1";

    private final String name;
    private final GeneratedFiles folder = new GeneratedFiles();
    private final List<List<String>> rows = new ArrayList<>();
    private final StringBuilder report = new StringBuilder();

    ExperimentReport(String name) {
        this.name = name;
    }

    void addRun(String task, String domain, int agents, SavingsVariant variant, Result result) {
        String status = result instanceof Result.Stopped stopped ? status(stopped.kind()) : "solved";
        List<String> row = new ArrayList<>(List.of(task, domain, String.valueOf(agents), variant.title(), status));
        Stream.of(PlanMeasure.values()).forEach(measure -> row.add(measure.cell(result)));
        row.add(CSV_VERSION);
        rows.add(row);
    }

    void addText(String markdown) {
        report.append(report.isEmpty() ? "" : "\n").append(markdown.strip()).append('\n');
    }

    void addTable(List<List<String>> lines) {
        Table table = new Table();
        lines.forEach(table::add);
        addText(table.markdown());
    }

    void addChart(String subject, PlanMeasure measure, String svg) {
        String file = subject + "-" + measure.column().replace('_', '-') + ".svg";
        folder.add(file, svg);
        addText("![" + subject + ": " + measure.label() + "](" + file + ")");
    }

    GeneratedFiles finish() {
        List<String> columns = new ArrayList<>(List.of("task", "domain", "agents", "variant", "status"));
        Stream.of(PlanMeasure.values()).forEach(measure -> columns.add(measure.column()));
        columns.add("version");
        return folder.add(name + ".csv", new Csv(columns, rows).text()).add(REPORT, report.toString());
    }

    /** The CSV file tells neither one limit from another, nor who broke down. */
    static String status(Ending.Kind kind) {
        return switch (kind) {
            case TIMED_OUT, OUT_OF_MEMORY -> "limit";
            case AGENT_FAILED, BROKER_FAILED -> "network_failure";
            default -> Words.name(kind);
        };
    }
}

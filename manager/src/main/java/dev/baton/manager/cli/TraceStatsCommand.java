package dev.baton.manager.cli;

import dev.baton.manager.report.TraceReport;
import dev.baton.manager.trace.TraceReader;
import dev.baton.manager.trace.TraceStats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stats",
        description = "Counts a trace's messages by type, sender and round.",
        footer = "  baton trace stats run.trace")
final class TraceStatsCommand implements Baton.Job {
    @Parameters(paramLabel = "FILE", description = "The trace.")
    String file = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Override
    public int run(Baton baton) {
        try (TraceReader trace = TraceReader.open(TaskOptions.path(file))) {
            TraceStats stats = new TraceStats();
            trace.forEach(stats::add);
            TraceReport report = new TraceReport(trace.header(), stats, trace.ending());
            baton.terminal().result(format == TextOrJson.JSON ? report.json() : report.text());
            TraceCommand.warnIfCutShort(trace, baton.terminal());
        }
        return ExitStatus.SUCCESS;
    }
}

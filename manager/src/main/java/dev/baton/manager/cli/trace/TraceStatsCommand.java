package dev.baton.manager.cli.trace;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.TextOrJson;
import dev.baton.manager.trace.TraceReader;
import dev.baton.manager.trace.TraceStats;
import dev.baton.manager.trace.output.TraceReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stats",
        description = "Counts a trace's messages by type, sender and round.",
        footer = "  baton trace stats run.trace")
final class TraceStatsCommand implements Job {
    @Parameters(paramLabel = "FILE", description = "The trace.")
    String file = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Override
    public int run(Invocation invocation) {
        try (TraceReader trace = TraceReader.open(TaskOptions.path(file))) {
            TraceStats stats = new TraceStats();
            trace.forEach(stats::add);
            TraceReport report = new TraceReport(trace.header(), stats, trace.ending());
            invocation.terminal().result(format == TextOrJson.JSON ? report.json() : report.text());
            TraceCommand.warnIfCutShort(trace, invocation.terminal());
        }
        return ExitStatus.SUCCESS;
    }
}

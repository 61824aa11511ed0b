package dev.baton.manager.cli.trace;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.Extract;
import dev.baton.manager.trace.TraceFile;
import dev.baton.manager.trace.TraceReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "extract",
        description = "Writes a trace of only what one agent sent and received, which its owner may be given.",
        footer = "  baton trace extract run.trace --agent Store --out store.trace")
final class TraceExtractCommand implements Job {
    @Parameters(paramLabel = "FILE", description = "The trace.")
    String file = "";

    @Option(names = "--agent", required = true, paramLabel = "NAME", description = "Whose part to keep.")
    String agent = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The trace to write.")
    String out = "";

    @Override
    public int run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        try (TraceReader trace = TraceReader.open(TaskOptions.path(file))) {
            long kept = Extract.write(trace, agent, TraceFile.named(TaskOptions.path(out), false));
            terminal.result(out + " has " + kept + " of the " + Words.count(trace.count(), "message") + ".\n");
            TraceCommand.warnIfCutShort(trace, terminal);
        }
        return ExitStatus.SUCCESS;
    }
}

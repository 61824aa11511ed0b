package dev.baton.manager.cli.trace;

import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.TraceReader;
import picocli.CommandLine.Command;

@Command(
        name = "trace",
        description = "Reads a trace that `solve --trace` or a manager has recorded.",
        subcommands = {
            TraceShowCommand.class,
            TraceStatsCommand.class,
            TraceAuditCommand.class,
            TraceExtractCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        footer = {"  baton solve scenarios/transport-example --trace run.trace", "  baton trace show run.trace"})
public final class TraceCommand {

    /** To be called when all of a trace has been read. */
    static void warnIfCutShort(TraceReader trace, Terminal terminal) {
        if (trace.ending().isEmpty()) {
            terminal.notice(trace.path() + ": warning: this trace is cut short after "
                    + Words.count(trace.count(), "message")
                    + ": its run crashed or is still going, or the file is incomplete");
        }
    }
}

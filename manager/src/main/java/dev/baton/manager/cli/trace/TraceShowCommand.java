package dev.baton.manager.cli.trace;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.TraceReader;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Prints a trace's messages, in words or as JSON.",
        footer = {
            "  baton trace show run.trace --round 1-3 --type Call,Proposal",
            "  baton trace show run.trace --agent Store --facts"
        })
final class TraceShowCommand implements Job {
    private static final int BATCH_CHARS = 32 * 1024;

    @Parameters(paramLabel = "FILE", description = "The trace.")
    String file = "";

    @Option(
            names = "--agent",
            paramLabel = "NAME",
            description = "Only what this agent, or @manager, sent or received.")
    @Nullable
    String agent;

    @Mixin
    MessageOptions messages = new MessageOptions();

    @Override
    public int run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        StringBuilder batch = new StringBuilder();
        try (TraceReader trace = TraceReader.open(TaskOptions.path(file))) {
            Function<TraceMessage, Optional<String>> printer = messages.printer(trace, agent);
            boolean toTheEnd;
            try {
                toTheEnd = trace.forEachWhile(message -> {
                    printer.apply(message).ifPresent(batch::append);
                    if (batch.length() < BATCH_CHARS) {
                        return true;
                    }
                    terminal.result(batch.toString());
                    batch.setLength(0);
                    return !terminal.lostOutput();
                });
            } finally {
                // What came before any damage is still shown.
                terminal.result(batch.toString());
            }
            if (toTheEnd) {
                TraceCommand.warnIfCutShort(trace, terminal);
            }
        }
        return ExitStatus.SUCCESS;
    }
}

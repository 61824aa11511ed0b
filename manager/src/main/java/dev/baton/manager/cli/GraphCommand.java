package dev.baton.manager.cli;

import dev.baton.manager.report.GraphReport;
import dev.baton.manager.report.PlanJson;
import dev.baton.manager.solve.Request;
import dev.baton.manager.solve.Result;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "graph",
        description =
                "Prints the distributed relaxed planning graph: at which level each fluent is reached, and by whom.",
        footer = "  baton graph scenarios/transport-example --view Coast")
final class GraphCommand implements Baton.Job {

    @Option(names = "--view", paramLabel = "AGENT", description = "Shows this agent's graph, and not each in turn.")
    @Nullable
    String view;

    @Option(names = "--alone", description = "Shows the viewed agent's graph before any exchange.")
    boolean alone;

    @Option(names = "--format", paramLabel = "NAME", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = OptionValues.Seconds.class,
            description = "Gives up after this long.")
    @Nullable
    Duration timeout;

    @Mixin
    TaskOptions task = new TaskOptions();

    @Override
    public int run(Baton baton) {
        if (alone && view == null) {
            throw task.badUsage("--alone needs --view AGENT");
        }
        Request request = task.request(/* strategy= */ null, /* seed= */ null, timeout, view, List.of());
        return baton.withSolver(solver -> print(solver.graph(request, alone), baton.terminal()));
    }

    private int print(Result result, Terminal terminal) {
        if (result instanceof Result.Graphs graphs) {
            terminal.result(format == TextOrJson.JSON ? GraphReport.json(graphs) : GraphReport.text(graphs));
            return ExitStatus.SUCCESS;
        }
        Result.Stopped stopped = (Result.Stopped) result;
        if (format == TextOrJson.JSON) {
            terminal.result(PlanJson.of(stopped));
        }
        return terminal.stopped(stopped.cause(), stopped.reason());
    }
}

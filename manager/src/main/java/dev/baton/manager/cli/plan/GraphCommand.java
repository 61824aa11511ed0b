package dev.baton.manager.cli.plan;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.cli.common.UsageException;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.output.GraphPicture;
import dev.baton.manager.plan.output.GraphReport;
import dev.baton.manager.plan.output.PlanJson;
import dev.baton.manager.solve.Request;
import dev.baton.manager.task.RunOptions;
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
public final class GraphCommand implements Job {
    enum Format {
        TEXT,
        JSON,
        DOT,
        SVG
    }

    @Option(names = "--view", paramLabel = "AGENT", description = "Shows this agent's graph, and not each in turn.")
    @Nullable
    String view;

    @Option(names = "--alone", description = "Shows the viewed agent's graph before any exchange.")
    boolean alone;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, dot or svg.")
    Format format = Format.TEXT;

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Mixin
    TaskOptions task = new TaskOptions();

    @Override
    public int run(Invocation invocation) {
        if (alone && view == null) {
            throw new UsageException("--alone needs --view AGENT");
        }
        Request request = task.request(RunOptions.NONE.withTimeout(timeout.limit), view, List.of());
        return invocation.withSolver(solver -> print(solver.graph(request, alone), invocation.terminal()));
    }

    private int print(Result result, Terminal terminal) {
        if (result instanceof Result.Graphs graphs) {
            terminal.result(
                    switch (format) {
                        case TEXT -> GraphReport.text(graphs);
                        case JSON -> GraphReport.json(graphs);
                        case DOT -> GraphPicture.of(graphs).dot();
                        case SVG -> GraphPicture.of(graphs).svg();
                    });
            return ExitStatus.SUCCESS;
        }
        Result.Stopped stopped = (Result.Stopped) result;
        if (format == Format.JSON) {
            terminal.result(PlanJson.of(stopped));
        }
        return terminal.stopped(stopped.kind(), stopped.reason());
    }
}

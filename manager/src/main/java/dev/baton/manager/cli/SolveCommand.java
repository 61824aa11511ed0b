package dev.baton.manager.cli;

import dev.baton.manager.report.PlanJson;
import dev.baton.manager.report.PlanText;
import dev.baton.manager.solve.Request;
import dev.baton.manager.solve.Result;
import dev.baton.schema.Strategy;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Finds a plan, validates it and prints it.",
        footer = {
            "  baton solve scenarios/transport-example --view Coast",
            "  baton solve domain.pddl problem.pddl --timeout 30 --format json"
        })
final class SolveCommand implements Baton.Job {
    enum Format {
        TEXT,
        JSON,
        IPC
    }

    @Option(names = "--strategy", paramLabel = "NAME", description = "auto (the default), refine or forward.")
    @Nullable
    Strategy strategy;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = OptionValues.Seconds.class,
            description = "Stops this long after the start.")
    @Nullable
    Duration timeout;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same plan.")
    @Nullable
    Long seed;

    @Option(names = "--format", paramLabel = "NAME", description = "text (the default), json or ipc.")
    Format format = Format.TEXT;

    @Option(names = "--view", paramLabel = "AGENT", description = "Shows only what this agent knows of the plan.")
    @Nullable
    String view;

    @Mixin
    TaskOptions task = new TaskOptions();

    @Override
    public int run(Baton baton) {
        if (view != null && format == Format.IPC) {
            throw task.badUsage("--view hides other agents' actions, which --format ipc needs; use text or json");
        }
        Request request = task.request(strategy, seed, timeout, view);
        return baton.withSolver(solver -> print(solver.solve(request), baton.terminal()));
    }

    private int print(Result result, Terminal terminal) {
        if (result instanceof Result.Stopped stopped) {
            if (format == Format.JSON) {
                terminal.result(PlanJson.of(stopped));
            } else if (format == Format.TEXT && stopped.cause() == Result.Cause.UNSOLVABLE) {
                terminal.result(Terminal.explain(stopped.cause(), stopped.reason()) + "\n");
                return ExitStatus.UNSOLVABLE;
            }
            return terminal.stopped(stopped.cause(), stopped.reason());
        }
        Result.Solved solved = (Result.Solved) result;
        terminal.result(
                switch (format) {
                    case TEXT -> PlanText.table(solved);
                    case JSON -> PlanJson.of(solved);
                    case IPC -> PlanText.ipc(solved.plan());
                });
        return ExitStatus.SUCCESS;
    }
}

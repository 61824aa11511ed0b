package dev.baton.manager.cli.plan;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.LimitOptions;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.output.FmapText;
import dev.baton.manager.solve.Request;
import dev.baton.manager.task.AgentPaths;
import dev.baton.manager.task.RunOptions;
import dev.baton.manager.task.TaskLoader;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = FmapCommand.NAME,
        description = "Takes FMAP's command line, and prints a plan as FMAP does.",
        customSynopsis = "baton fmap AGENT DOMAIN PROBLEM [AGENT DOMAIN PROBLEM]... [AGENTS] [OPTIONS]",
        footer = "  baton fmap ann domain.pddl ann.pddl bob domain.pddl bob.pddl")
public final class FmapCommand implements Job {
    public static final String NAME = "fmap";

    @Parameters(
            paramLabel = "ARGUMENT",
            description = "Each agent's name and files. A file of agents and addresses may follow.")
    List<String> words = new ArrayList<>();

    @Option(names = "-s", paramLabel = "N", description = "FMAP's search method. It is ignored.")
    List<String> searchMethods = new ArrayList<>();

    @Option(names = "-h", paramLabel = "N", description = "FMAP's heuristic. It is ignored.")
    List<String> heuristics = new ArrayList<>();

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Mixin
    LimitOptions limits = new LimitOptions();

    // The usual pair of options is left out where one of its names, -h, is taken.
    @Option(
            names = {"--help", "-help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Print version information and exit.")
    boolean version;

    public static boolean isNamedBy(String... args) {
        return args.length > 0 && args[0].equals(NAME);
    }

    @Override
    public int run(Invocation invocation) {
        List<AgentPaths> agents = new FmapArguments(words).agents(limits.limits(), invocation.terminal()::notice);
        Request request = new Request(
                () -> new TaskLoader(limits.limits()).agents(agents),
                NAME,
                limits.limits(),
                RunOptions.NONE.withTimeout(timeout.limit));
        return invocation.withSolver(solver -> print(solver.solve(request), invocation.terminal()));
    }

    private static int print(Result result, Terminal terminal) {
        if (result instanceof Result.Stopped stopped) {
            return terminal.stopped(stopped.kind(), stopped.reason());
        }
        terminal.result(FmapText.of((Result.Solved) result));
        return ExitStatus.SUCCESS;
    }
}

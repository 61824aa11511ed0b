package dev.baton.manager.cli.plan;

import dev.baton.manager.cli.common.BrokerOptions;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.cli.common.UsageException;
import dev.baton.manager.network.client.RemoteNetwork;
import dev.baton.manager.network.processes.ProcessNetwork;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.output.PlanJson;
import dev.baton.manager.plan.output.PlanPicture;
import dev.baton.manager.plan.output.PlanText;
import dev.baton.manager.solve.Request;
import dev.baton.manager.solve.Solver;
import dev.baton.manager.task.RunOptions;
import dev.baton.schema.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Finds a plan, validates it and prints it.",
        footer = {
            "  baton solve scenarios/transport-example --view Coast",
            "  baton solve domain.pddl problem.pddl --timeout 30 --format json",
            "  baton solve scenarios/transport-example --broker tcp://127.0.0.1:61616"
        })
public final class SolveCommand implements Job {
    public enum Format {
        TEXT,
        JSON,
        IPC,
        DOT,
        SVG
    }

    @Option(names = "--strategy", paramLabel = "STRATEGY", description = "auto (the default), refine or forward.")
    @Nullable
    Strategy strategy;

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same plan.")
    @Nullable
    Long seed;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, ipc, dot or svg.")
    Format format = Format.TEXT;

    @Option(names = "--view", paramLabel = "AGENT", description = "Shows only what this agent knows of the plan.")
    @Nullable
    String view;

    @Option(names = "--processes", description = "Runs each agent in a process of its own, over TCP on loopback.")
    boolean processes;

    @Option(
            names = "--resident",
            paramLabel = "NAME",
            description = "An agent on the network of --broker that has its own files. Repeat it for each.")
    List<String> residents = new ArrayList<>();

    @Mixin
    ImproveOptions improve = new ImproveOptions();

    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description = "A utility function from a jar in BATON_CLASSPATH. Implies --strategy refine.")
    @Nullable
    String utility;

    @Option(names = "--voting-rule", paramLabel = "NAME", description = "The same for a voting rule.")
    @Nullable
    String votingRule;

    @Mixin
    TraceOptions trace = new TraceOptions();

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Mixin
    public TaskOptions task = new TaskOptions();

    @Override
    public int run(Invocation invocation) {
        if (view != null && format == Format.IPC) {
            throw new UsageException("--view hides other agents' actions, which --format ipc needs; use text or json");
        }
        if (processes && broker.isGiven()) {
            throw new UsageException(
                    "--processes starts a network, and --broker uses a running one; give only one of them");
        }
        if (!residents.isEmpty() && !broker.isGiven()) {
            throw new UsageException("--resident needs --broker URL, the network that the agent is on");
        }
        Request request = task.request(options(), view, residents);
        ToIntFunction<Solver> work = trace.around(
                solver -> print(
                        improve.noted(solver.solve(request), invocation.terminal()), format, invocation.terminal()),
                invocation.terminal());
        if (broker.isGiven()) {
            return invocation.withSolver(new RemoteNetwork(broker.forClient(), invocation.terminal()::notice), work);
        }
        return processes
                ? invocation.withSolver(new ProcessNetwork(invocation.mainClass()), work)
                : invocation.withSolver(work);
    }

    private RunOptions options() {
        return RunOptions.NONE
                .withStrategy(strategy)
                .withSeed(seed)
                .withTimeout(timeout.limit)
                .withImprovement(improve.budget())
                .withUtility(utility)
                .withVotingRule(votingRule);
    }

    /** Prints a plan, or why there is none, and returns the exit status. */
    public static int print(Result result, Format format, Terminal terminal) {
        if (result instanceof Result.Stopped stopped) {
            if (format == Format.JSON) {
                terminal.result(PlanJson.of(stopped));
            } else if (format == Format.TEXT && stopped.kind() == Ending.Kind.UNSOLVABLE) {
                terminal.result(Terminal.explain(stopped.kind(), stopped.reason()) + "\n");
                return ExitStatus.UNSOLVABLE;
            }
            return terminal.stopped(stopped.kind(), stopped.reason());
        }
        Result.Solved solved = (Result.Solved) result;
        terminal.result(
                switch (format) {
                    case TEXT -> PlanText.table(solved);
                    case JSON -> PlanJson.of(solved);
                    case IPC -> PlanText.ipc(solved);
                    case DOT -> PlanPicture.dot(solved);
                    case SVG -> PlanPicture.svg(solved);
                });
        return ExitStatus.SUCCESS;
    }
}

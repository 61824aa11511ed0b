package dev.baton.manager.cli;

import dev.baton.manager.network.LocalNetwork;
import dev.baton.manager.network.Network;
import dev.baton.manager.report.FmapText;
import dev.baton.manager.solve.Solver;
import dev.baton.manager.solve.Stop;
import dev.baton.schema.Strategy;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** One run of the {@code baton} command. */
@Command(
        name = "baton",
        description = "Plans for several agents, each of which keeps its secrets.",
        synopsisSubcommandLabel = "COMMAND",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:solved, or valid",
            "1:invalid plan, diverged replay, leak, or an internal fault",
            "2:bad usage or input",
            "3:proven unsolvable",
            "4:time or memory limit",
            "5:the broker or an agent failed"
        },
        footerHeading = "%nExample:%n",
        footer = "  baton solve scenarios/transport-example")
final class Baton {
    /** A subcommand, which returns its exit status. */
    interface Job {
        int run(Baton baton);
    }

    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            CheckCommand.class,
            ValidateCommand.class,
            GraphCommand.class,
            FmapCommand.class,
            TraceCommand.class,
            ReplayCommand.class,
            GenerateCommand.class,
            ExperimentCommand.class,
            BenchCommand.class,
            BrokerCommand.class,
            ManagerCommand.class,
            AgentCommand.class,
            UpCommand.class,
            AgentsCommand.class,
            TasksCommand.class,
            CancelCommand.class,
            PasswordCommand.class,
            CompletionCommand.class);

    private final Terminal terminal;
    private final long startNanos;
    private final Supplier<Network> localNetwork;
    private final Consumer<Solver> release;

    Baton(Terminal terminal, long startNanos, Consumer<Solver> release) {
        this(terminal, startNanos, LocalNetwork::start, release);
    }

    /**
     * Prepares a run.
     *
     * @param startNanos when the time limit starts to count, by {@link System#nanoTime()}
     * @param localNetwork is asked at most once, for a network whose agents are threads
     * @param release is given each solver once its results are written
     */
    Baton(Terminal terminal, long startNanos, Supplier<Network> localNetwork, Consumer<Solver> release) {
        this.terminal = terminal;
        this.localNetwork = localNetwork;
        this.startNanos = startNanos;
        this.release = release;
    }

    /** Returns the exit status, and never throws. */
    int run(String... args) {
        int status = attempt(args);
        if (status != ExitStatus.SUCCESS && FmapCommand.isNamedBy(args)) {
            // FMAP's callers look for a failure in standard output, whatever its kind.
            terminal.result(status == ExitStatus.UNSOLVABLE ? FmapText.UNSOLVABLE : FmapText.FAILURE);
        }
        return status;
    }

    private int attempt(String... args) {
        try {
            int status = dispatch(args);
            if (terminal.readerLeft()) {
                return ExitStatus.BROKEN_PIPE;
            }
            if (terminal.lostOutput()) {
                terminal.notice("error: cannot write to standard output");
                return ExitStatus.FAULT;
            }
            return status;
        } catch (ParameterException e) {
            return badUsage(e);
        } catch (RuntimeException | Error e) {
            Stop stop = Stop.of(e);
            return terminal.stopped(stop.kind(), stop.reason());
        }
    }

    Terminal terminal() {
        return terminal;
    }

    /** Works with a solver whose network lies outside this process, and must be let go whatever happens. */
    int withSolver(Network network, ToIntFunction<Solver> work) {
        Solver solver = new Solver(network, startNanos, terminal);
        Shutdown shutdown = Shutdown.guarding(solver);
        try (shutdown) {
            return work.applyAsInt(solver);
        }
    }

    /** Works with a solver whose agents are threads. */
    int withSolver(ToIntFunction<Solver> work) {
        Solver solver = new Solver(localNetwork.get(), startNanos, terminal);
        try {
            return work.applyAsInt(solver);
        } finally {
            release.accept(solver);
        }
    }

    static CommandLine parser(Object command, List<Class<?>> subcommands) {
        CommandLine parser = new CommandLine(command);
        subcommands.forEach(parser::addSubcommand);
        return parser.registerConverter(Strategy.class, OptionValues.oneOf(Strategy.values()))
                .registerConverter(SolveCommand.Format.class, OptionValues.oneOf(SolveCommand.Format.values()))
                .registerConverter(GraphCommand.Format.class, OptionValues.oneOf(GraphCommand.Format.values()))
                .registerConverter(TextOrJson.class, OptionValues.oneOf(TextOrJson.values()))
                .registerConverter(BenchCommand.Format.class, OptionValues.oneOf(BenchCommand.Format.values()))
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    /** A parser of every command. */
    CommandLine parser() {
        return parser(this, COMMANDS);
    }

    private int dispatch(String... args) {
        CommandLine parser = parser(this, commandsFor(args));
        ParseResult parsed = parser.parseArgs(args);
        StringWriter help = new StringWriter();
        parser.setOut(new PrintWriter(help));
        if (CommandLine.printHelpIfRequested(parsed)) {
            terminal.result(help.toString());
            return ExitStatus.SUCCESS;
        }
        List<CommandLine> named = parsed.asCommandLineList();
        CommandLine last = named.get(named.size() - 1);
        if (last.getCommandSpec().userObject() instanceof Job job) {
            return job.run(this);
        }
        terminal.notice(last.getUsageMessage());
        return ExitStatus.BAD_INPUT;
    }

    /** Reading a command's options is slow, so where one is named the others are left out. */
    private static List<Class<?>> commandsFor(String... args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private int badUsage(ParameterException e) {
        List<String> near = e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        String hint = near.isEmpty() ? "" : "; did you mean `" + near.get(0) + "`?";
        terminal.notice("error: " + e.getMessage() + hint + "\nSee `"
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return ExitStatus.BAD_INPUT;
    }
}

package dev.baton.manager.cli;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.OptionValues;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.cli.common.UsageException;
import dev.baton.manager.cli.lab.BenchCommand;
import dev.baton.manager.cli.lab.ExperimentCommand;
import dev.baton.manager.cli.lab.GenerateCommand;
import dev.baton.manager.cli.network.AgentCommand;
import dev.baton.manager.cli.network.AgentsCommand;
import dev.baton.manager.cli.network.BrokerCommand;
import dev.baton.manager.cli.network.CancelCommand;
import dev.baton.manager.cli.network.ManagerCommand;
import dev.baton.manager.cli.network.PasswordCommand;
import dev.baton.manager.cli.network.TasksCommand;
import dev.baton.manager.cli.network.UpCommand;
import dev.baton.manager.cli.plan.CheckCommand;
import dev.baton.manager.cli.plan.FmapCommand;
import dev.baton.manager.cli.plan.GraphCommand;
import dev.baton.manager.cli.plan.SolveCommand;
import dev.baton.manager.cli.plan.ValidateCommand;
import dev.baton.manager.cli.trace.ReplayCommand;
import dev.baton.manager.cli.trace.TraceCommand;
import dev.baton.manager.network.local.LocalNetwork;
import dev.baton.manager.plan.Stop;
import dev.baton.manager.plan.output.FmapText;
import dev.baton.manager.solve.Solver;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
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
final class BatonCommand {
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

    private final Invocation invocation;
    private final Terminal terminal;

    BatonCommand(Terminal terminal, long startNanos, Consumer<Solver> release) {
        this(new Invocation(terminal, Main.class, startNanos, LocalNetwork::start, release));
    }

    BatonCommand(Invocation invocation) {
        this.invocation = invocation;
        this.terminal = invocation.terminal();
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

    /** A parser of every command. */
    CommandLine parser() {
        return OptionValues.parser(this, COMMANDS);
    }

    private int dispatch(String... args) {
        CommandLine parser = OptionValues.parser(this, commandsFor(args));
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
            try {
                return job.run(invocation);
            } catch (UsageException e) {
                throw new ParameterException(last, e.getMessage());
            }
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

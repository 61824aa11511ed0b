package dev.baton.manager.cli.lab;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.OptionValues;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.cli.common.UsageException;
import dev.baton.manager.cli.plan.SolveCommand;
import dev.baton.manager.lab.bench.BenchReport;
import dev.baton.manager.lab.bench.BenchSettings;
import dev.baton.manager.lab.bench.CoveragePlot;
import dev.baton.manager.lab.bench.SuiteResults;
import dev.baton.manager.lab.bench.TaskRun;
import dev.baton.manager.task.Suite;
import dev.baton.manager.task.SuiteTask;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        description = "Solves a suite of tasks, each in its own process, and compares the results with others.",
        customSynopsis = {
            "baton bench [OPTIONS] FOLDER... [-- OPTIONS OF SOLVE]",
            "       baton bench [OPTIONS] FILE.csv"
        },
        footer = {
            "  baton bench scenarios --out forward.csv -- --strategy forward",
            "  baton bench forward.csv --compare Before=old.csv --plot solved.svg"
        })
public final class BenchCommand implements Job {
    enum Format {
        TEXT,
        MARKDOWN
    }

    private static final long LEAST_HEAP_MEGABYTES = 32;
    private static final List<String> ONLY_FOR_RUNNING = List.of("--out", "--timeout", "--memory");
    private static final List<String> NOT_PASSED_ON =
            List.of("--timeout", "--format", "--view", "--agent", "--resident", "--help", "--version");

    @Spec
    @Nullable
    CommandSpec command;

    @Parameters(
            paramLabel = "FOLDER",
            description = "Where the tasks are. Or the CSV file of an earlier run, to run nothing.")
    List<String> words = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Keeps the results as CSV. A run that was cut short resumes from it.")
    @Nullable
    String out;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = OptionValues.Seconds.class,
            description = "For each task (30).")
    Duration timeout = Duration.ofSeconds(30);

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = OptionValues.Bytes.class,
            description = "The heap for each task (4G).")
    long heapBytes = 4L << 30;

    @Option(
            names = "--compare",
            paramLabel = "[NAME=]FILE",
            description = "The CSV of an earlier run or of another planner. Repeat it for each.")
    List<String> peerFiles = new ArrayList<>();

    @Option(names = "--name", paramLabel = "NAME", description = "What the tables and the plot call this run (Baton).")
    String name = "Baton";

    @Option(names = "--plot", paramLabel = "FILE", description = "Draws tasks solved against time, as SVG.")
    @Nullable
    String plotFile;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or markdown.")
    Format format = Format.TEXT;

    @Override
    public int run(Invocation invocation) {
        List<SuiteResults> others = peerFiles.stream().map(BenchCommand::peer).toList();
        Optional<CoveragePlot> plot =
                Optional.ofNullable(plotFile).map(TaskOptions::path).map(CoveragePlot::new);
        if (out != null && plot.isPresent() && plot.get().wouldReplace(TaskOptions.path(out))) {
            throw new UsageException("--out and --plot name the same file");
        }
        SuiteResults ours = !words.isEmpty() && isCsv(words.get(0)) ? stored() : measured(invocation);
        List<SuiteResults> peers =
                others.stream().map(peer -> peer.within(ours)).toList();
        peers.stream()
                .filter(peer -> peer.outcomes().isEmpty())
                .forEach(peer -> invocation.terminal().warning("warning: " + peer.name() + " ran none of these tasks"));
        BenchReport report = new BenchReport(ours, peers);
        invocation.terminal().result(format == Format.TEXT ? report.text() : report.markdown());
        plot.ifPresent(
                file -> file.draw(Stream.concat(Stream.of(ours), peers.stream()).toList()));
        List<String> faults = ours.where(TaskRun::isFault).outcomes().stream()
                .map(BenchReport::line)
                .toList();
        if (faults.isEmpty()) {
            return ExitStatus.SUCCESS;
        }
        invocation.terminal().notice("error: these runs went wrong:\n" + String.join("\n", faults));
        return ExitStatus.FAULT;
    }

    private SuiteResults stored() {
        if (words.size() > 1 || ONLY_FOR_RUNNING.stream().anyMatch(parsed()::hasMatchedOption)) {
            throw new UsageException(
                    "a CSV file stands in place of a run; give further files by --compare, and no folder, "
                            + String.join(", ", ONLY_FOR_RUNNING) + " or option of solve");
        }
        return read(name, words.get(0));
    }

    private SuiteResults measured(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        List<String> typed = parsed().originalArgs();
        List<String> passed = typed.contains("--") ? typed.subList(typed.indexOf("--") + 1, typed.size()) : List.of();
        List<String> places = words.subList(0, Math.max(0, words.size() - passed.size()));
        if (heapBytes >> 20 < LEAST_HEAP_MEGABYTES) {
            throw new UsageException("--memory must be at least " + LEAST_HEAP_MEGABYTES + "M");
        }
        Limits limits = solveWith(passed).task.limits();
        List<SuiteTask> tasks =
                Suite.find(places.stream().map(TaskOptions::path).toList(), limits);
        if (tasks.isEmpty()) {
            throw new UsageException("give a FOLDER with tasks, or the CSV file of an earlier run");
        }
        SuiteRun run = new SuiteRun(
                tasks, new BenchSettings(timeout, heapBytes >> 20, passed), limits, terminal, invocation.mainClass());
        return new SuiteResults(name, out == null ? run.run() : run.runInto(TaskOptions.path(out)));
    }

    /** Reads the options as {@code solve} will, so that a bad one fails now and not in every task. */
    private SolveCommand solveWith(List<String> options) {
        SolveCommand solve = new SolveCommand();
        ParseResult parsed = OptionValues.parser(solve, List.of()).parseArgs(options.toArray(String[]::new));
        if (!solve.task.paths.isEmpty()) {
            throw new UsageException(
                    "only options of solve may follow `--`; put `" + solve.task.paths.get(0) + "` before it");
        }
        for (String option : NOT_PASSED_ON) {
            if (parsed.hasMatchedOption(option)) {
                throw new UsageException(option + " cannot be passed on to solve");
            }
        }
        return solve;
    }

    private static boolean isCsv(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(".csv") && !new File(word).isDirectory();
    }

    private static SuiteResults peer(String given) {
        int equals = given.indexOf('=');
        if (equals > 0 && !new File(given).exists()) {
            return read(given.substring(0, equals), given.substring(equals + 1));
        }
        return read(new File(given).getName().replaceFirst("(?i)\\.csv$", ""), given);
    }

    private static SuiteResults read(String name, String file) {
        return SuiteResults.read(name, SourceFile.read(TaskOptions.path(file), Limits.DEFAULT));
    }

    private ParseResult parsed() {
        return Objects.requireNonNull(command).commandLine().getParseResult();
    }
}

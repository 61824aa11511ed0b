package dev.baton.manager.cli.common;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.solve.Request;
import dev.baton.manager.task.AgentPaths;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.RunOptions;
import dev.baton.manager.task.TaskLoader;
import dev.baton.manager.task.check.TaskChecks;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How every command is given its task, and the limits under which that is read. */
public final class TaskOptions {
    @Parameters(paramLabel = "TASK", description = "A folder, or a domain file and a problem file.")
    public List<String> paths = new ArrayList<>();

    @Option(
            names = "--agent",
            arity = "3",
            paramLabel = "NAME DOMAIN PROBLEM",
            hideParamSyntax = true,
            description = "One agent and its files. Repeat it, in place of TASK.")
    List<String> agentWords = new ArrayList<>();

    @Mixin
    LimitOptions limits = new LimitOptions();

    public Limits limits() {
        return limits.limits();
    }

    public Request request(RunOptions options, @Nullable String view, List<String> residents) {
        return new Request(
                loader(residents), title(residents), residents, limits(), Optional.ofNullable(view), options);
    }

    /** For a command that is given a trace before its task: takes that off the front of the paths. */
    public Path takeTrace() {
        if (paths.isEmpty()) {
            throw new UsageException("name a trace, as recorded by `baton solve --trace FILE`");
        }
        return path(paths.remove(0));
    }

    public boolean isGiven() {
        return !paths.isEmpty() || !agentWords.isEmpty();
    }

    /** Reads the files of some or all of the agents in a roster. */
    public LoadedTask partOf(List<String> roster) {
        return loader(TaskLoader.among(roster, limits()), List.of()).get();
    }

    private Supplier<LoadedTask> loader(List<String> residents) {
        return loader(new TaskLoader(limits(), residents), residents);
    }

    /** Judges the options now, and reads the files when asked. */
    private Supplier<LoadedTask> loader(TaskLoader loader, List<String> residents) {
        if (agentWords.isEmpty() && paths.isEmpty() && !residents.isEmpty()) {
            return loader::noFiles;
        }
        if (!agentWords.isEmpty() && !paths.isEmpty()) {
            throw new UsageException("give the task either by --agent or as `" + paths.get(0) + "`, not both");
        }
        if (agentWords.isEmpty() && (paths.isEmpty() || paths.size() > 2)) {
            throw new UsageException("give the task as a FOLDER, as DOMAIN PROBLEM, or by --agent NAME DOMAIN PROBLEM");
        }
        return () -> load(loader);
    }

    /** The name of the folder or of the problem file, or else those of the agents. */
    private String title(List<String> residents) {
        if (!paths.isEmpty()) {
            return new File(paths.get(paths.size() - 1)).getName();
        }
        Stream<String> named = IntStream.range(0, agentWords.size() / 3).mapToObj(agent -> agentWords.get(3 * agent));
        return Stream.concat(named, residents.stream()).collect(Collectors.joining(", "));
    }

    /** Reads the task and runs the whole-task checks. */
    public LoadedTask checked(Terminal terminal) {
        LoadedTask task = loader(List.of()).get();
        task.warnings().forEach(terminal::warning);
        TaskChecks.run(task.world(), task.openWorld()).forEach(terminal::warning);
        return task;
    }

    private LoadedTask load(TaskLoader loader) {
        if (paths.size() == 1) {
            return loader.folder(path(paths.get(0)));
        } else if (paths.size() == 2) {
            return loader.files(path(paths.get(0)), path(paths.get(1)));
        }
        List<AgentPaths> named = new ArrayList<>();
        for (int i = 0; i < agentWords.size(); i += 3) {
            named.add(new AgentPaths(agentWords.get(i), path(agentWords.get(i + 1)), path(agentWords.get(i + 2))));
        }
        return loader.agents(named);
    }

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(name + ": error: this is not a file name here: " + e.getReason());
        }
    }
}

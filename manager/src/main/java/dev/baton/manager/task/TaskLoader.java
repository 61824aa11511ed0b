package dev.baton.manager.task;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.Word;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a task. Each method throws an {@link InputException} that shows all the errors that it found. */
public final class TaskLoader {
    private final Limits limits;
    private final List<String> residents;
    private final List<String> roster;

    public TaskLoader(Limits limits) {
        this(limits, List.of());
    }

    /** For a task that also has resident agents. Files under a resident's name are left out of the task. */
    public TaskLoader(Limits limits, List<String> residents) {
        this(limits, residents, List.of());
    }

    private TaskLoader(Limits limits, List<String> residents, List<String> roster) {
        this.limits = limits;
        this.residents = residents;
        this.roster = roster;
    }

    /** For files that may be those of only some of a task's agents. The others are taken to have their own. */
    public static TaskLoader among(List<String> roster, Limits limits) {
        return new TaskLoader(limits, List.of(), roster);
    }

    public static void requireAgentName(String name) {
        if (name.isBlank() || name.startsWith("@") || name.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(
                    "error: an agent's name cannot be empty, start with `@` or hold control characters");
        }
    }

    /** A task of resident agents alone. */
    public LoadedTask noFiles() {
        return new TaskAssembly(Scenario.NONE, limits, residents, new Diagnostics()).assemble(List.of());
    }

    /** The task in a folder, as its {@code scenario.yaml} describes it or else as its {@code .pddl} files show. */
    public LoadedTask folder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": error: "
                    + (Files.exists(folder)
                            ? "this is a file; give a task's folder, or a domain file and a problem file"
                            : "there is no such folder"));
        }
        Scenario scenario = Scenario.in(folder, limits);
        Diagnostics diagnostics = new Diagnostics();
        List<ParsedAgent> candidates;
        if (!scenario.agents().isEmpty()) {
            candidates = named(scenario.agents(), diagnostics);
        } else if (!scenario.pair().isEmpty()) {
            candidates = pair(scenario.pair(), diagnostics);
        } else {
            candidates = Discovery.find(folder, parseAllIn(folder, diagnostics), diagnostics);
        }
        return assemble(scenario, diagnostics, candidates);
    }

    /** Whose the files in a folder seem to be. Errors other than those of syntax do not stand in its way. */
    public Pairing pairing(Path folder) {
        Scenario scenario = Scenario.in(folder, limits);
        Diagnostics diagnostics = new Diagnostics();
        if (!scenario.agents().isEmpty()) {
            return new Pairing(scenario.agents(), List.of());
        }
        return scenario.pair().isEmpty()
                ? Discovery.guess(folder, parseAllIn(folder, diagnostics))
                : Pairing.of(folder, pair(scenario.pair(), diagnostics), List.of());
    }

    /** An unfactored task, or a task of one agent. */
    public LoadedTask files(Path domain, Path problem) {
        Diagnostics diagnostics = new Diagnostics();
        return assemble(Scenario.NONE, diagnostics, pair(List.of(domain, problem), diagnostics));
    }

    /** A task whose agents are given one by one. */
    public LoadedTask agents(List<AgentPaths> agents) {
        Diagnostics diagnostics = new Diagnostics();
        return assemble(Scenario.NONE, diagnostics, named(agents, diagnostics));
    }

    private LoadedTask assemble(Scenario scenario, Diagnostics diagnostics, List<ParsedAgent> found) {
        List<String> elsewhere =
                Stream.concat(residents.stream(), absentFrom(found)).toList();
        return new TaskAssembly(scenario, limits, elsewhere, diagnostics).assemble(found);
    }

    /** One pair of files with {@code :agent} in them is the whole task, unless it is named for one of the roster. */
    private Stream<String> absentFrom(List<ParsedAgent> found) {
        List<String> present =
                found.stream().map(candidate -> Word.fold(candidate.name())).toList();
        List<String> absent = roster.stream()
                .filter(agent -> !present.contains(Word.fold(agent)))
                .toList();
        boolean whole = absent.isEmpty()
                || (found.size() == 1
                        && (found.get(0).evidence().dialect() == Dialect.UNFACTORED
                                || (found.get(0).evidence().isUnfactoredAlone() && absent.size() == roster.size())));
        return whole ? Stream.empty() : absent.stream();
    }

    /** The same, with the description and the options of a folder's {@code scenario.yaml}, if it has one. */
    public LoadedTask agents(List<AgentPaths> agents, Path folder) {
        Diagnostics diagnostics = new Diagnostics();
        return new TaskAssembly(Scenario.in(folder, limits), limits, residents, diagnostics)
                .assemble(named(agents, diagnostics));
    }

    /** What a folder's {@code scenario.yaml} says of its task; empty without one. */
    public String description(Path folder) {
        return Scenario.in(folder, limits).description();
    }

    private List<ParsedAgent> pair(List<Path> paths, Diagnostics diagnostics) {
        Map<Path, ParsedFile> files = parse(paths, diagnostics);
        List<ParsedFile> pair = paths.stream().map(files::get).toList();
        RoleReader.requireDomainThenProblem(pair.get(0), pair.get(1));
        UnpairedProblem problem = new UnpairedProblem(paths.get(1), pair.get(1), List.of(pair.get(0)));
        return List.of(
                new ParsedAgent(new AgentNames(List.of(problem)).of(problem).get(0), pair.get(0), pair.get(1)));
    }

    private List<ParsedAgent> named(List<AgentPaths> agents, Diagnostics diagnostics) {
        List<Path> paths = agents.stream()
                .flatMap(agent -> Stream.of(agent.domain(), agent.problem()))
                .toList();
        List<ParsedFile> files =
                paths.stream().map(parse(paths, diagnostics)::get).toList();
        return IntStream.range(0, agents.size())
                .mapToObj(i -> new ParsedAgent(agents.get(i).name(), files.get(2 * i), files.get(2 * i + 1)))
                .toList();
    }

    /** Each problem is an agent. They are counted first, since pairing compares every file with every other. */
    private Map<Path, ParsedFile> parseAllIn(Path folder, Diagnostics diagnostics) {
        Map<Path, ParsedFile> files = parse(TaskFiles.in(folder), diagnostics);
        long problems = files.values().stream().filter(file -> !file.isDomain()).count();
        TaskAssembly.requireFewEnough(problems, limits);
        return files;
    }

    /** Parses each file once, however many agents use it. */
    private Map<Path, ParsedFile> parse(List<Path> paths, Diagnostics diagnostics) {
        Map<Path, ParsedFile> files = new LinkedHashMap<>();
        for (Path path : new LinkedHashSet<>(paths)) {
            diagnostics.attempt(
                    () -> files.put(path, ParsedFile.parse(SourceFile.read(path, limits), limits, diagnostics)));
        }
        diagnostics.stopOnErrors();
        return files;
    }
}

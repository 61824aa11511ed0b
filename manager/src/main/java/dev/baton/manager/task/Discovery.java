package dev.baton.manager.task;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.reader.DialectEvidence;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pairs the files of a folder and names their agents, or says which options would settle what it cannot. */
final class Discovery {
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w./:@%+=,-]+");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:p|pfile|prob|problem|task|instance)?[-_]?\\d+");

    private final Path folder;
    private final List<ParsedAgent> candidates = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private boolean hasTaskOfItsOwn;

    private Discovery(Path folder) {
        this.folder = folder;
    }

    static List<ParsedAgent> find(Path folder, Map<Path, ParsedFile> files, Diagnostics diagnostics) {
        Discovery discovery = of(folder, files);
        discovery.refuseSeparateTasks();
        discovery.refuseDoubts();
        for (ParsedFile file : files.values()) {
            if (file.isDomain() && discovery.usersOf(file) == 0) {
                diagnostics.warn(file.name(), "no problem in this folder is read with this domain");
            }
        }
        return discovery.candidates;
    }

    /** The likeliest pairing, also where {@link #find} would refuse it. */
    static Pairing guess(Path folder, Map<Path, ParsedFile> files) {
        Discovery discovery = of(folder, files);
        return Pairing.of(folder, discovery.candidates, discovery.doubts);
    }

    /** Whether each problem among some files seems a whole task, as in a folder of benchmarks. */
    static boolean seemSeparate(Path folder, Map<Path, ParsedFile> files) {
        Discovery discovery = new Discovery(folder);
        discovery.pair(files, new DomainChoice(domains(files)));
        return discovery.hasTaskOfItsOwn
                || discovery.candidates.stream()
                        .anyMatch(pair -> pair.evidence().dialect() == Dialect.UNFACTORED);
    }

    private static Map<Path, ParsedFile> domains(Map<Path, ParsedFile> files) {
        Map<Path, ParsedFile> domains = new LinkedHashMap<>(files);
        domains.values().removeIf(file -> !file.isDomain());
        return domains;
    }

    private static Discovery of(Path folder, Map<Path, ParsedFile> files) {
        Map<Path, ParsedFile> domains = domains(files);
        if (domains.isEmpty() || domains.size() == files.size()) {
            String missing = files.isEmpty() ? ".pddl files" : domains.isEmpty() ? "domain file" : "problem file";
            throw new InputException(folder + ": error: found no " + missing + " in this folder");
        }
        Discovery discovery = new Discovery(folder);
        discovery.pair(files, new DomainChoice(domains));
        return discovery;
    }

    private void pair(Map<Path, ParsedFile> files, DomainChoice choice) {
        List<UnpairedProblem> problems = new ArrayList<>();
        files.forEach((path, file) -> {
            if (!file.isDomain()) {
                problems.add(new UnpairedProblem(
                        path, file, List.copyOf(choice.candidates(path, file).values())));
            }
        });
        AgentNames naming = new AgentNames(problems);
        Map<String, Path> taken = new HashMap<>();
        for (UnpairedProblem problem : problems) {
            List<String> names = naming.of(problem);
            String name = names.get(0);
            if (names.size() > 1) {
                doubts.add(problem.path() + " could be the problem of " + String.join(" or of ", names));
            }
            Path rival = taken.putIfAbsent(Word.fold(name), problem.path());
            if (rival != null) {
                doubts.add(rival + " and " + problem.path() + " both seem to be the problem of " + name);
            }
            Map<Path, ParsedFile> domains =
                    DomainChoice.narrow(choice.candidates(problem.path(), problem.definition()), problem, name);
            if (domains.size() > 1) {
                doubts.add(problem.path() + " could go with "
                        + domains.keySet().stream().map(Path::toString).collect(Collectors.joining(" or with ")));
            }
            candidates.add(new ParsedAgent(name, domains.values().iterator().next(), problem.definition()));
        }
        for (int i = 0; i < problems.size(); i++) {
            if (mayBeTaskOfItsOwn(candidates.get(i), problems.get(i))) {
                hasTaskOfItsOwn = true;
                doubts.add(problems.get(i).path() + " names no agent, so it may be a task of its own;"
                        + " if it is, give it alone, as DOMAIN PROBLEM");
            }
        }
    }

    /** A folder of classical benchmarks looks much like a task whose agents use plain PDDL. */
    private boolean mayBeTaskOfItsOwn(ParsedAgent candidate, UnpairedProblem problem) {
        DialectEvidence evidence = candidate.evidence();
        return candidates.size() > 1
                && evidence.paper().isEmpty()
                && evidence.privacy().isEmpty()
                && !problem.declares(candidate.name())
                && (usersOf(candidate.domain()) > 1
                        || NUMBERED.matcher(candidate.name()).matches())
                && candidates.stream()
                        .allMatch(other -> other.evidence().paper().isEmpty());
    }

    private long usersOf(ParsedFile domain) {
        return candidates.stream()
                .filter(candidate ->
                        candidate.domain().file().name().equals(domain.file().name()))
                .count();
    }

    private void refuseSeparateTasks() {
        for (ParsedAgent candidate : candidates) {
            if (candidates.size() > 1 && candidate.evidence().dialect() == Dialect.UNFACTORED) {
                throw new InputException(folder + ": error: this folder holds " + candidates.size()
                        + " problems, and an unfactored problem is a whole task; choose one, as in\n    "
                        + files(candidate));
            }
        }
    }

    private void refuseDoubts() {
        if (!doubts.isEmpty()) {
            throw new InputException(folder + ": error: cannot tell which files are whose:\n    "
                    + String.join("\n    ", doubts)
                    + "\nCorrect these options and give them in place of the folder, or list the agents in "
                    + Scenario.FILE + ":\n    "
                    + candidates.stream()
                            .map(agent -> "--agent " + quote(agent.name()) + " " + files(agent))
                            .collect(Collectors.joining(" \\\n    ")));
        }
    }

    private static String files(ParsedAgent candidate) {
        return quote(candidate.domain().file().name()) + " "
                + quote(candidate.problem().file().name());
    }

    private static String quote(String argument) {
        return SAFE_IN_A_SHELL.matcher(argument).matches() ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}

package dev.baton.manager.task;

import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.Word;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the tasks in and below some folders. A task is a folder with a {@code scenario.yaml}, or else the deepest folder
 * that holds both domains and problems. Where those problems are whole tasks, each is one.
 *
 * <p>A file that cannot be read does not stop the search: its task is listed, and fails when it is run.
 */
public final class Suite {
    private final Limits limits;
    /** The paths of each task, by the place that names it. */
    private final Map<Path, List<Path>> found = new LinkedHashMap<>();

    private Suite(Limits limits) {
        this.limits = limits;
    }

    /** Each place is a folder, or a problem file whose domain is beside it. */
    public static List<SuiteTask> find(List<Path> places, Limits limits) {
        Suite suite = new Suite(limits);
        places.forEach(suite::add);
        return suite.found.entrySet().stream()
                .map(task -> new SuiteTask(suite.nameOf(task.getKey()), task.getValue()))
                .toList();
    }

    private void add(Path place) {
        if (!Files.exists(place)) {
            throw new InputException(place + ": error: there is no such folder");
        }
        Suite here = new Suite(limits);
        if (Files.isDirectory(place)) {
            here.search(place, TaskFiles.in(place));
        } else if (isDomain(place, parse(place))) {
            // A shell's pattern for a folder's problems matches their domain too.
            return;
        } else {
            here.addProblem(place);
        }
        if (here.found.isEmpty()) {
            throw new InputException(place + ": error: found no task here; a task needs a domain and a problem");
        }
        here.found.forEach(found::putIfAbsent);
    }

    private void addProblem(Path problem) {
        Path folder = TaskFiles.folderOf(problem);
        Map<Path, Optional<ParsedFile>> files = new LinkedHashMap<>();
        TaskFiles.in(folder).stream()
                .filter(file -> folder.equals(file.getParent()))
                .forEach(file -> files.put(file, parse(file)));
        files.entrySet().removeIf(file -> !isDomain(file.getKey(), file.getValue()));
        if (!files.isEmpty()) {
            files.put(problem, parse(problem));
            addEachProblem(files);
        }
    }

    /** Returns the files that belong to no task in this folder, but may to one above it. */
    private Map<Path, Optional<ParsedFile>> search(Path folder, List<Path> below) {
        if (Scenario.file(folder).isPresent()) {
            found.put(absolute(folder), List.of(folder));
            return Map.of();
        }
        Map<Path, List<Path>> children = below.stream()
                .collect(Collectors.groupingBy(
                        file -> folder.resolve(folder.relativize(file).getName(0)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<Path, Optional<ParsedFile>> loose = new LinkedHashMap<>();
        children.forEach((child, files) ->
                loose.putAll(Files.isDirectory(child) ? search(child, files) : Map.of(child, parse(child))));
        long problems = loose.entrySet().stream()
                .filter(file -> !isDomain(file.getKey(), file.getValue()))
                .count();
        if (problems == 0 || problems == loose.size()) {
            return loose;
        }
        if (problems > 1 && areSeparate(folder, readable(loose))) {
            addEachProblem(loose);
        } else {
            found.put(absolute(folder), List.of(folder));
        }
        return Map.of();
    }

    private static boolean areSeparate(Path folder, Map<Path, ParsedFile> files) {
        try {
            return files.values().stream().anyMatch(ParsedFile::isDomain) && Discovery.seemSeparate(folder, files);
        } catch (InputException reportedWhenItRuns) {
            return false;
        }
    }

    private void addEachProblem(Map<Path, Optional<ParsedFile>> files) {
        Map<Path, Optional<ParsedFile>> domains = new LinkedHashMap<>(files);
        domains.entrySet().removeIf(file -> !isDomain(file.getKey(), file.getValue()));
        DomainChoice choice = new DomainChoice(readable(domains));
        files.forEach((path, file) -> {
            if (!domains.containsKey(path)) {
                Stream<Path> fitting = file.stream().flatMap(problem -> choice.ofWholeTask(path, problem).stream());
                Path domain = Stream.concat(fitting, domains.keySet().stream())
                        .findFirst()
                        .orElseThrow();
                found.put(TaskFiles.folderOf(path).resolve(TaskFiles.stem(path)), List.of(domain, path));
            }
        });
    }

    private Optional<ParsedFile> parse(Path file) {
        try {
            return Optional.of(ParsedFile.parse(SourceFile.read(file, limits), limits, new Diagnostics()));
        } catch (InputException reportedWhenItRuns) {
            return Optional.empty();
        }
    }

    private static boolean isDomain(Path path, Optional<ParsedFile> file) {
        return file.map(ParsedFile::isDomain)
                .orElseGet(() -> Word.fold(TaskFiles.name(path)).contains("domain"));
    }

    private static Map<Path, ParsedFile> readable(Map<Path, Optional<ParsedFile>> files) {
        Map<Path, ParsedFile> readable = new LinkedHashMap<>();
        files.forEach((path, file) -> file.ifPresent(definition -> readable.put(path, definition)));
        return readable;
    }

    /** The last two names of its place, or as many more as set it apart from the other tasks. */
    private String nameOf(Path place) {
        List<Path> rivals = new ArrayList<>(found.keySet());
        rivals.remove(place);
        int start = Math.max(0, place.getNameCount() - 2);
        while (start > 0 && endsAny(rivals, place.subpath(start, place.getNameCount()))) {
            start--;
        }
        List<String> names = new ArrayList<>();
        place.forEach(name -> names.add(name.toString()));
        return String.join("/", names.subList(start, names.size()));
    }

    private static boolean endsAny(List<Path> places, Path end) {
        return places.stream().anyMatch(place -> place.endsWith(end));
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}

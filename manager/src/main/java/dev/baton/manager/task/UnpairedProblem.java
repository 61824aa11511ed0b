package dev.baton.manager.task;

import dev.baton.agent.language.reader.SharedDataLayout;
import dev.baton.agent.language.reader.Types;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.Word;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A problem file whose agent and domain are still to be found.
 *
 * @param objects its objects, and the constants of the domains that it may belong to, with their types
 * @param audience the agents that its {@code :shared-data} names
 * @param marker the one initial fact such as {@code (myAgent x)}, if it has just one
 */
record UnpairedProblem(
        Path path,
        ParsedFile definition,
        Map<String, TypedEntry> objects,
        Set<String> audience,
        Optional<Group> marker) {
    UnpairedProblem(Path path, ParsedFile definition, List<ParsedFile> domains) {
        this(
                path,
                definition,
                objects(definition, domains),
                SharedDataLayout.audience(definition, domains).stream()
                        .map(Word::text)
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                marker(definition));
    }

    private static Map<String, TypedEntry> objects(ParsedFile problem, List<ParsedFile> domains) {
        Map<String, TypedEntry> objects = new LinkedHashMap<>();
        domains.forEach(domain -> domain.sections(":constants").forEach(section -> collect(section, objects)));
        problem.sections(":objects").forEach(section -> collect(section, objects));
        return objects;
    }

    private static void collect(Group section, Map<String, TypedEntry> objects) {
        for (TypedEntry entry : TypedEntry.list(section.rest())) {
            if (entry.item() instanceof Group block) {
                collect(block, objects);
            } else {
                objects.putIfAbsent(entry.item().text(), entry);
            }
        }
    }

    private static Optional<Group> marker(ParsedFile problem) {
        List<Group> facts = problem.contents(":init")
                .filter(fact -> fact.head().startsWith("my"))
                .map(fact -> fact.asList("a fact"))
                .filter(fact -> fact.rest().size() == 1)
                .toList();
        List<Group> exact =
                facts.stream().filter(fact -> fact.head().endsWith("agent")).toList();
        List<Group> best = exact.isEmpty() ? facts : exact;
        return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    boolean isInPapersDialect() {
        return !definition
                .sections(":global-goal", ":shared-data", ":private-goal")
                .isEmpty();
    }

    /** The spelling of the object with this name, or else the name as it is. */
    String spelling(String name) {
        TypedEntry object = objects.get(Word.fold(name));
        return object != null && object.item() instanceof Word word ? word.spelling() : name;
    }

    boolean declares(String name) {
        return objects.containsKey(Word.fold(name));
    }

    List<String> typesOf(String name) {
        TypedEntry object = objects.get(Word.fold(name));
        return object == null ? List.of() : Types.names(object.types());
    }
}

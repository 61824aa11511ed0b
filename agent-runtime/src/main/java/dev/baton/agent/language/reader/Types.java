package dev.baton.agent.language.reader;

import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.UnknownName;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A domain's types. A type may have several parents, and naming a parent declares it. */
public final class Types {
    private static final String ROOT = "object";

    private final Map<String, Set<String>> parents = new LinkedHashMap<>();
    private final Map<String, Set<String>> ancestors = new HashMap<>();

    public Types(ParsedFile domain) {
        declare(ROOT);
        declare("agent");
        for (Group section : domain.sections(":types")) {
            for (TypedEntry entry : TypedEntry.list(section.rest())) {
                Set<String> above =
                        declare(entry.item().asWord("a type").asName("a type").text());
                for (Word parent : entry.types()) {
                    declare(parent.asName("a type").text());
                    above.add(parent.text());
                }
            }
        }
    }

    private Set<String> declare(String type) {
        return parents.computeIfAbsent(type, key -> new LinkedHashSet<>());
    }

    boolean declares(String type) {
        return parents.containsKey(type);
    }

    /** The names of the given types, where none stands for {@code object}. */
    public static List<String> names(List<Word> types) {
        return types.isEmpty() ? List.of(ROOT) : types.stream().map(Word::text).toList();
    }

    /** As {@link #names}, for types that have to be declared. */
    List<String> resolve(List<Word> types) {
        for (Word type : types) {
            if (!parents.containsKey(type.text())) {
                throw new UnknownName("type", type, parents::keySet);
            }
        }
        return names(types);
    }

    /** Whether something that has the {@code actual} types has one of the {@code wanted} ones. */
    public boolean fits(Collection<String> actual, Collection<String> wanted) {
        for (String type : actual) {
            if (!Collections.disjoint(ancestors.computeIfAbsent(type, this::ancestorsOf), wanted)) {
                return true;
            }
        }
        return false;
    }

    private Set<String> ancestorsOf(String type) {
        Set<String> found = new LinkedHashSet<>();
        Deque<String> unseen = new ArrayDeque<>(List.of(type, ROOT));
        while (!unseen.isEmpty()) {
            String next = unseen.remove();
            if (found.add(next)) {
                unseen.addAll(parents.getOrDefault(next, Set.of()));
            }
        }
        return found;
    }
}

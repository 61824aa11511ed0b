package dev.baton.agent.language.reader;

import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The layout of {@code :shared-data}: which agents each pattern is for. */
public final class SharedDataLayout {
    private SharedDataLayout() {}

    /** Each mention of an agent in a problem's {@code :shared-data}, given the domains that it may belong to. */
    public static List<Word> audience(ParsedFile problem, List<ParsedFile> domains) {
        List<Types> types = domains.stream().map(Types::new).toList();
        return problem.sections(":shared-data").stream()
                .flatMap(section ->
                        entries(section, name -> types.stream().anyMatch(known -> known.declares(name))).stream())
                .flatMap(entry -> entry.types().stream())
                .toList();
    }

    /**
     * Each pattern of a section, with its audience in place of types. The paper's listings put patterns and audiences
     * straight into the section, and its grammar puts each audience in parentheses with its patterns: both are read.
     *
     * @param isType tells {@code ((f) - AGENT)} from {@code ((f) - TYPE)}
     */
    static List<TypedEntry> entries(Group section, Predicate<String> isType) {
        List<TypedEntry> entries = new ArrayList<>();
        for (TypedEntry entry : TypedEntry.list(section.rest())) {
            if (entry.types().isEmpty() && entry.item() instanceof Group group && isBracketed(group, isType)) {
                entries.addAll(TypedEntry.list(group.items()));
            } else {
                entries.add(entry);
            }
        }
        return entries;
    }

    private static boolean isBracketed(Group group, Predicate<String> isType) {
        return !group.items().isEmpty()
                && group.items().get(0) instanceof Group first
                && (first.head().isEmpty()
                        || first.head().equals("=")
                        || TypedEntry.list(group.items()).size() > 1
                        || TypedEntry.list(group.items()).get(0).types().stream()
                                .allMatch(name -> !name.is("number") && !isType.test(name.text())));
    }
}

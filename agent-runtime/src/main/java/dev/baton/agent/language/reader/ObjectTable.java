package dev.baton.agent.language.reader;

import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Keywords;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.UnknownName;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The constants and objects of a domain and its problem, and the objects of each type. */
final class ObjectTable {
    private final Types types;
    private final Diagnostics diagnostics;
    private final boolean unfactored;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> secret = new LinkedHashSet<>();
    private final Map<String, Word> owners = new LinkedHashMap<>();
    private final Map<List<String>, Set<String>> members = new HashMap<>();

    private record Entry(Word name, Set<String> types) {}

    ObjectTable(ParsedFile domain, ParsedFile problem, Types types, boolean unfactored, Diagnostics diagnostics) {
        this.types = types;
        this.unfactored = unfactored;
        this.diagnostics = diagnostics;
        domain.sections(":constants").forEach(section -> diagnostics.attempt(() -> readSection(section)));
        problem.sections(":objects").forEach(section -> diagnostics.attempt(() -> readSection(section)));
        owners.values().forEach(owner -> diagnostics.attempt(() -> resolve(owner)));
    }

    private void readSection(Group section) {
        List<Node> run = new ArrayList<>();
        for (Node node : section.rest()) {
            if (node instanceof Group block && block.head().equals(":private")) {
                declare(run);
                run.clear();
                readPrivate(block);
            } else {
                run.add(node);
            }
        }
        declare(run);
    }

    private void readPrivate(Group block) {
        List<Node> rest = block.rest();
        if (!unfactored || rest.isEmpty()) {
            declare(rest).forEach(name -> secret.add(name.text()));
            return;
        }
        Word owner = rest.get(0).asWord("the agent that owns these objects");
        if (rest.size() > 1 && rest.get(1).is("-")) {
            throw owner.error("in an unfactored task the owner comes before its objects; did you mean `(:private "
                    + owner.spelling() + " " + owner.spelling() + " - ...)`?");
        }
        for (Word name : declare(rest.subList(1, rest.size()))) {
            secret.add(name.text());
            Word earlier = owners.putIfAbsent(name.text(), owner);
            if (earlier != null && !earlier.is(owner.text())) {
                throw name.error(name.quoted() + " is already private to " + earlier.quoted()
                        + "; make it public if two agents need it");
            }
        }
    }

    private List<Word> declare(List<Node> typedList) {
        List<Word> names = new ArrayList<>();
        for (TypedEntry typed : TypedEntry.list(typedList)) {
            Keywords.refuseMisspeltPrivate(typed.item());
            Word name = typed.item().asWord("an object's name").asName("an object");
            diagnostics.attempt(() -> types.resolve(typed.types()));
            Set<String> known = entries.computeIfAbsent(name.text(), key -> new Entry(name, new LinkedHashSet<>()))
                    .types();
            boolean again = !known.isEmpty();
            if (known.addAll(Types.names(typed.types())) && again) {
                diagnostics.warn(name, name.quoted() + " is declared again with another type, and so has both");
            }
            names.add(name);
        }
        return names;
    }

    boolean declares(String name) {
        return entries.containsKey(name);
    }

    boolean isType(String name) {
        return types.declares(name);
    }

    /** The name of the object that a word stands for. */
    String resolve(Word word) {
        Entry entry = entries.get(word.text());
        if (entry == null) {
            throw new UnknownName(
                    "object",
                    word,
                    () -> entries.values().stream()
                            .map(known -> known.name().spelling())
                            .toList());
        }
        return entry.name().text();
    }

    /** The objects that have one of the types, in the order of their declarations. */
    Set<String> ofTypes(List<String> wanted) {
        return members.computeIfAbsent(wanted, key -> {
            Set<String> found = new LinkedHashSet<>();
            entries.forEach((name, entry) -> {
                if (types.fits(entry.types(), wanted)) {
                    found.add(name);
                }
            });
            return Collections.unmodifiableSet(found);
        });
    }

    /** For types as they are written after a {@code -}. */
    Set<String> ofWrittenTypes(List<Word> written) {
        return ofTypes(types.resolve(written));
    }

    /** The owner of each private object of an unfactored task. */
    Map<String, Word> owners() {
        return Collections.unmodifiableMap(owners);
    }

    Map<String, DeclaredObject> declared() {
        Map<String, DeclaredObject> declared = new LinkedHashMap<>();
        entries.forEach((name, entry) ->
                declared.put(name, new DeclaredObject(entry.name().spelling(), secret.contains(name))));
        return Collections.unmodifiableMap(declared);
    }
}

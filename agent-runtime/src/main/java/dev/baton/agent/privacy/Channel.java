package dev.baton.agent.privacy;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Fluent;
import dev.baton.agent.sharing.Visibility;
import dev.baton.schema.Definition;
import dev.baton.schema.Facts;
import dev.baton.schema.Scope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * Collects what the gate lets through to the topic, or to one peer. Each channel numbers fluents on its own, in order
 * of first use, so an id tells its receivers nothing that the definition does not.
 */
final class Channel {
    record Content(List<Scope> scopes, List<Definition> definitions, List<Facts> facts) {}

    private final Visibility visibility;
    private final IntFunction<Agents> audienceOf;
    private final IntIntHashMap ids = new IntIntHashMap();
    private final List<Scope> scopes = new ArrayList<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final Map<Subject, Set<Integer>> facts = new LinkedHashMap<>();

    Channel(Visibility visibility, IntFunction<Agents> audienceOf) {
        this.visibility = visibility;
        this.audienceOf = audienceOf;
    }

    void add(Scope scope) {
        scopes.add(scope);
    }

    void add(Subject subject, int fluent) {
        if (ids.putIfAbsent(fluent, ids.size())) {
            Fluent named =
                    visibility.sharing().publicName(visibility.vocabulary().nameOf(fluent));
            definitions.add(new Definition(
                    named.variable().symbol(),
                    named.variable().arguments(),
                    named.value(),
                    named.negated(),
                    audienceOf.apply(fluent).toList()));
        }
        facts.computeIfAbsent(subject, unused -> new TreeSet<>()).add(ids.get(fluent));
    }

    boolean isEmpty() {
        return scopes.isEmpty() && facts.isEmpty();
    }

    /** Hands over all that was added since the last call. */
    Content flush() {
        List<Facts> groups = new ArrayList<>();
        facts.forEach((subject, fluents) -> groups.add(subject.toFacts(List.copyOf(fluents))));
        Content content = new Content(List.copyOf(scopes), List.copyOf(definitions), groups);
        scopes.clear();
        definitions.clear();
        facts.clear();
        return content;
    }
}

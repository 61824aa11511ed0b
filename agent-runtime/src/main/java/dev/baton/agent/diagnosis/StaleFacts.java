package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import dev.baton.agent.language.syntax.Word;
import dev.baton.agent.sharing.Variable;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds where two agents' initial states put one thing in two conditions, such as a parcel in two places. The task starts
 * with both, so a plan may rely on the one that is out of date. An agent that leaves a fact out disagrees with no one.
 */
public final class StaleFacts {
    private static final int MOST_SHOWN = 5;

    /** A public fact that an agent's {@code :init} makes true. */
    public record Stated(String agent, Atom fact) {}

    public record Disagreement(Stated first, Stated second) {
        public String warning(Function<Atom, String> notation) {
            return "warning: %s and %s disagree about a public fact that actions change: %s says %s, and %s says %s."
                            .formatted(
                                    first.agent(),
                                    second.agent(),
                                    first.agent(),
                                    notation.apply(first.fact()),
                                    second.agent(),
                                    notation.apply(second.fact()))
                    + " The task starts with both, so correct the one that is out of date";
        }
    }

    private StaleFacts() {}

    /**
     * The first few disagreements that one role's actions show, about objects that it knows.
     *
     * @param statements gives those of one predicate that the role has in common with others
     */
    public static List<Disagreement> seenBy(Role role, Function<String, List<Stated>> statements) {
        return ExclusiveFacts.in(role).stream()
                .flatMap(group -> within(group, role, statements).stream())
                .distinct()
                .limit(MOST_SHOWN)
                .toList();
    }

    /** The warnings of an agent that has pooled its initial state with those of its peers, whose names are the roster. */
    public static List<String> warnings(AgentView view, List<String> roster) {
        Task task = view.graph().task();
        Map<String, List<Stated>> statements = new HashMap<>();
        for (int fluent : task.initialFluents()) {
            if (task.vocabulary().valueOf(fluent) == Vocabulary.TRUE
                    && !task.visibility().isPrivate(fluent)) {
                Variable variable = task.vocabulary().nameOf(fluent).variable();
                Atom fact = new Atom(variable.symbol(), variable.arguments(), Atom.TRUE);
                view.graph()
                        .achievers()
                        .knowersOf(fluent)
                        .toList()
                        .forEach(agent -> statements
                                .computeIfAbsent(fact.symbol(), symbol -> new ArrayList<>())
                                .add(new Stated(roster.get(agent), fact)));
            }
        }
        return seenBy(view.role(), symbol -> statements.getOrDefault(symbol, List.of())).stream()
                .map(found -> found.warning(fact -> task.notation().of(fact, true)))
                .toList();
    }

    private static List<Disagreement> within(
            ExclusiveFacts group, Role role, Function<String, List<Stated>> statements) {
        Map<List<String>, List<Stated>> byThing = group.keys().keySet().stream()
                .sorted()
                .flatMap(symbol -> statements.apply(symbol).stream())
                .filter(stated -> canName(role, stated.fact()))
                .sorted(Comparator.comparing(stated -> Word.fold(stated.agent())))
                .collect(Collectors.groupingBy(
                        stated -> group.thingOf(stated.fact()), LinkedHashMap::new, Collectors.toList()));
        List<Disagreement> found = new ArrayList<>();
        for (List<Stated> rivals : byThing.values()) {
            if (rivals.stream().map(Stated::agent).distinct().count() < rivals.size()) {
                // One agent states two such facts itself, so the task means them to hold together.
                return List.of();
            }
            Stated first = rivals.get(0);
            rivals.stream()
                    .filter(other -> !other.fact().equals(first.fact()))
                    .findFirst()
                    .ifPresent(second -> found.add(new Disagreement(first, second)));
        }
        return found;
    }

    private static boolean canName(Role role, Atom fact) {
        Symbol symbol = role.symbols().get(fact.symbol());
        return symbol != null
                && symbol.arity() == fact.arguments().size()
                && role.objects().keySet().containsAll(fact.arguments());
    }
}

package dev.baton.manager.task.check;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.Symbol;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.world.FormulaText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one agent shares, with whom, and what it keeps to itself.
 *
 * @param shared patterns of facts, by the agents that are told them
 * @param secretSymbols the predicates and functions of which nobody is told anything
 * @param secretObjects the objects that MA-PDDL's {@code :private} covers
 */
public record Disclosure(
        String agent, Map<List<String>, List<String>> shared, List<String> secretSymbols, List<String> secretObjects) {
    private static final int OBJECTS_SHOWN = 3;

    /**
     * Takes the role of a single agent, also where the task is unfactored, and the names of all the task's agents. The numbers of a classical task are
     * only costs, and are not listed.
     */
    public static Disclosure of(Role role, List<String> roster, LoadedTask task) {
        List<String> peers =
                roster.stream().filter(peer -> !peer.equals(role.agent())).toList();
        Map<List<String>, List<String>> shared = new LinkedHashMap<>();
        Map<String, Symbol> secret = new LinkedHashMap<>(role.symbols());
        if (task.isClassical()) {
            secret.keySet().removeIf(role::isNumber);
        }
        if (task.openWorld()) {
            for (SharingRule rule : role.sharing()) {
                List<String> told =
                        peers.stream().filter(peer -> rule.reaches(peer)).toList();
                if (add(shared, told, pattern(role, rule))) {
                    secret.remove(rule.symbol());
                }
            }
        } else {
            secret.entrySet()
                    .removeIf(symbol -> !symbol.getValue().secret()
                            && !role.derives(symbol.getKey())
                            && add(shared, peers, symbol.getValue().spelling()));
        }
        return new Disclosure(
                role.agent(),
                shared,
                secret.values().stream().map(Symbol::spelling).toList(),
                role.objects().values().stream()
                        .filter(DeclaredObject::secret)
                        .map(DeclaredObject::spelling)
                        .toList());
    }

    private static boolean add(Map<List<String>, List<String>> shared, List<String> told, String pattern) {
        return !told.isEmpty()
                && shared.computeIfAbsent(told, unused -> new ArrayList<>()).add(pattern);
    }

    private static String pattern(Role role, SharingRule rule) {
        FormulaText notation = new FormulaText(role);
        List<String> arguments = rule.arguments().stream()
                .map(objects -> choice(notation, objects))
                .toList();
        String value = rule.values().contains(Atom.TRUE) ? Atom.TRUE : choice(notation, rule.values());
        return notation.atom(new Atom(rule.symbol(), arguments, value));
    }

    private static String choice(FormulaText notation, Set<String> objects) {
        int shown = objects.size() > 2 * OBJECTS_SHOWN ? OBJECTS_SHOWN : objects.size();
        String names = objects.stream().limit(shown).map(notation::term).collect(Collectors.joining(" "));
        String rest = shown < objects.size() ? " and " + (objects.size() - shown) + " more" : "";
        return objects.size() == 1 ? names : "{" + names + rest + "}";
    }
}

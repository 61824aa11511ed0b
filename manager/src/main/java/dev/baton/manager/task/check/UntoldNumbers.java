package dev.baton.manager.task.check;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.FactPattern;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.TaskWorld;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds, under {@code :shared-data}, a changing number that an agent has in common with a peer and sets without telling
 * it. A fact can become unknown to the peer, but nothing can be worked out from an unknown number.
 */
final class UntoldNumbers {
    private final TaskWorld world;
    private final List<Role> roles;
    private final String symbol;

    /** For each role, the numbers of this symbol that it changes. */
    private final List<List<FactPattern>> changes;

    private UntoldNumbers(TaskWorld world, String symbol) {
        this.world = world;
        this.roles = world.roles();
        this.symbol = symbol;
        this.changes = roles.stream()
                .map(role -> role.changedNumbers()
                        .filter(number -> number.atom().symbol().equals(symbol))
                        .toList())
                .toList();
    }

    /** One fault for each function, agent and peer. */
    static List<String> faults(TaskWorld world) {
        return world.roles().stream()
                .flatMap(
                        role -> role.sharing().stream().map(SharingRule::symbol).filter(role::isNumber))
                .distinct()
                .flatMap(symbol -> new UntoldNumbers(world, symbol).faults().stream())
                .toList();
    }

    private Collection<String> faults() {
        Map<List<Integer>, String> faults = new LinkedHashMap<>();
        candidates().forEach(number -> {
            for (List<Integer> group : groupsWith(number)) {
                if (group.stream().noneMatch(member -> changes(member, number))) {
                    continue;
                }
                for (int agent : group) {
                    for (int peer : group) {
                        if (agent != peer && sets(agent, number) && !tells(agent, peer, number)) {
                            faults.computeIfAbsent(List.of(agent, peer), unused -> fault(agent, peer, number));
                        }
                    }
                }
            }
        });
        return faults.values();
    }

    /** The numbers that have initial values, and one for each kind of those that actions change. */
    private Stream<Atom> candidates() {
        Stream<Atom> stated = roles.stream()
                .flatMap(role -> role.numbers().keySet().stream())
                .filter(number -> number.symbol().equals(symbol));
        return Stream.concat(stated, changes.stream().flatMap(List::stream).flatMap(this::examples))
                .distinct();
    }

    private Stream<Atom> examples(FactPattern numbers) {
        Stream<List<String>> chosen = Stream.of(List.of());
        for (String term : numbers.atom().arguments()) {
            Map<List<Boolean>, String> kinds = new LinkedHashMap<>();
            numbers.range(term).forEach(object -> kinds.putIfAbsent(kindOf(object), object));
            chosen = chosen.flatMap(before -> kinds.values().stream()
                    .map(object ->
                            Stream.concat(before.stream(), Stream.of(object)).toList()));
        }
        return chosen.map(arguments -> new Atom(symbol, arguments, Atom.TRUE));
    }

    /** Objects that the same agents declare, and the same patterns cover in the same places, are alike here. */
    private List<Boolean> kindOf(String object) {
        return roles.stream()
                .flatMap(role -> Stream.concat(
                        Stream.of(role.objects().containsKey(object)),
                        role.sharing().stream()
                                .filter(rule -> rule.symbol().equals(symbol))
                                .flatMap(rule -> rule.arguments().stream())
                                .map(objects -> objects.contains(object))))
                .toList();
    }

    /** The roles that can name the number, grouped by the variable that they mean. */
    private Collection<List<Integer>> groupsWith(Atom number) {
        return IntStream.range(0, roles.size())
                .filter(index -> roles.get(index).isNumber(symbol)
                        && roles.get(index).objects().keySet().containsAll(number.arguments()))
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> world.variable(index, number), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private boolean changes(int agent, Atom number) {
        return changes.get(agent).stream().anyMatch(changed -> changed.covers(number));
    }

    private boolean sets(int agent, Atom number) {
        return changes(agent, number) || roles.get(agent).numbers().containsKey(number);
    }

    private boolean tells(int agent, int peer, Atom number) {
        return roles.get(agent).sharing().stream()
                .anyMatch(rule -> rule.reaches(roles.get(peer).agent()) && rule.covers(number));
    }

    private String fault(int agent, int peer, Atom number) {
        String name = roles.get(agent).agent();
        String other = roles.get(peer).agent();
        String text = new FormulaText(roles.get(agent)).atom(number);
        return name + (changes(agent, number) ? " changes " : " gives the initial value of ") + text
                + ", a changing number that it has in common with " + other + ", but does not tell " + other
                + "; add `" + text + " - " + other + "` to " + name + "'s :shared-data, or a pattern that covers it";
    }
}

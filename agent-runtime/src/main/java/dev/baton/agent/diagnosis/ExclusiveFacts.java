package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Role;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Predicates of which a role's actions keep one fact true for each thing, by deleting one whenever they add one. A parcel
 * is {@code at} one place or {@code in} one van, for example. The search for them follows Helmert's for invariants.
 *
 * @param keys for each predicate, the places of the arguments that name the thing; at most one other is left
 */
record ExclusiveFacts(Map<String, List<Integer>> keys) {
    private static final int MOST_CANDIDATES = 1_000;

    /** A fact that an action adds, all that it adds at the same time, and those that it needs and deletes. */
    private record Swap(Atom added, List<Atom> allAdded, List<Atom> deleted) {}

    static List<ExclusiveFacts> in(Role role) {
        List<Swap> swaps =
                role.actions().stream().flatMap(ExclusiveFacts::swaps).toList();
        Deque<ExclusiveFacts> open = new ArrayDeque<>();
        swaps.stream()
                .map(Swap::added)
                .flatMap(ExclusiveFacts::seeds)
                .distinct()
                .forEach(open::add);
        Set<ExclusiveFacts> seen = new HashSet<>(open);
        List<ExclusiveFacts> found = new ArrayList<>();
        for (int tried = 0; tried < MOST_CANDIDATES && !open.isEmpty(); tried++) {
            ExclusiveFacts group = open.remove();
            List<Swap> own =
                    swaps.stream().filter(swap -> group.covers(swap.added())).toList();
            Optional<Swap> gain = own.stream()
                    .filter(swap -> group.replacedBy(swap).isEmpty())
                    .findFirst();
            if (gain.isPresent()) {
                group.widenedFor(gain.get()).filter(seen::add).forEach(open::add);
            } else if (own.stream().noneMatch(group::addsTwo) && group.isAboutOneThing(own)) {
                found.add(group);
            }
        }
        return found;
    }

    boolean covers(Atom atom) {
        return keys.containsKey(atom.symbol());
    }

    /** The thing that an atom of these predicates is about. */
    List<String> thingOf(Atom atom) {
        return placesOf(atom).stream().map(atom.arguments()::get).toList();
    }

    private List<Integer> placesOf(Atom atom) {
        return keys.getOrDefault(atom.symbol(), List.of());
    }

    private static Stream<Swap> swaps(Action action) {
        Formula condition = Formulas.and(Requirements.of(action));
        return netEffects(action).flatMap(effect -> {
            List<Formula> needed = Formulas.conjuncts(Formulas.and(List.of(condition, effect.condition())));
            List<Atom> deleted = effect.literals().stream()
                    .filter(change -> !change.positive()
                            && change.atom().isBoolean()
                            && needed.contains(new Formula.Literal(change.atom(), true)))
                    .map(Formula.Literal::atom)
                    .toList();
            List<Atom> added = effect.literals().stream()
                    .filter(change -> change.positive() && change.atom().isBoolean() && !needed.contains(change))
                    .map(Formula.Literal::atom)
                    .distinct()
                    .toList();
            return added.stream().map(atom -> new Swap(atom, added, deleted));
        });
    }

    /** The plain effects at the two ends of a durative action count as one. */
    private static Stream<Effect> netEffects(Action action) {
        if (action.span().isEmpty()) {
            return action.effects().stream();
        }
        Map<Atom, Formula.Literal> last = new LinkedHashMap<>();
        action.allEffects()
                .filter(Requirements::isPlain)
                .flatMap(effect -> effect.literals().stream())
                .forEach(change -> last.put(change.atom(), change));
        Effect net = new Effect(
                List.of(), Formulas.and(List.of()), List.copyOf(last.values()), BigDecimal.ZERO, List.of(), List.of());
        return Stream.concat(Stream.of(net), action.allEffects().filter(effect -> !Requirements.isPlain(effect)));
    }

    private static Stream<ExclusiveFacts> seeds(Atom atom) {
        int arity = atom.arguments().size();
        return IntStream.rangeClosed(0, arity)
                .mapToObj(other -> IntStream.range(0, arity)
                        .filter(place -> place != other)
                        .boxed()
                        .toList())
                .map(places -> new ExclusiveFacts(Map.of(atom.symbol(), places)));
    }

    private Optional<Atom> replacedBy(Swap swap) {
        return swap.deleted().stream()
                .filter(old -> covers(old) && thingOf(old).equals(thingOf(swap.added())))
                .findFirst();
    }

    private boolean addsTwo(Swap swap) {
        return swap.allAdded().stream()
                        .filter(atom -> covers(atom) && thingOf(atom).equals(thingOf(swap.added())))
                        .count()
                > 1;
    }

    private Stream<ExclusiveFacts> widenedFor(Swap swap) {
        List<String> thing = thingOf(swap.added());
        return swap.deleted().stream()
                .filter(old -> !covers(old)
                        && old.arguments().containsAll(thing)
                        && old.arguments().size() <= thing.size() + 1)
                .map(old -> {
                    Map<String, List<Integer>> wider = new HashMap<>(keys);
                    wider.put(
                            old.symbol(),
                            thing.stream().map(old.arguments()::indexOf).toList());
                    return new ExclusiveFacts(wider);
                });
    }

    /**
     * Actions also keep the number of idle and busy vans, where each van is a thing of its own, and of sacks of wheat and
     * flour, where one only turns into the other. Any number of those may be true.
     */
    private boolean isAboutOneThing(List<Swap> swaps) {
        boolean lumpsThings = swaps.stream()
                .allMatch(swap -> !rest(swap.added()).isEmpty()
                        && rest(swap.added()).equals(rest(replacedBy(swap).orElseThrow())));
        boolean usesUp = thingOf(swaps.get(0).added()).isEmpty()
                && swaps.stream().map(swap -> swap.added().symbol()).distinct().count() < keys.size();
        return !lumpsThings && !usesUp;
    }

    private List<String> rest(Atom atom) {
        return IntStream.range(0, atom.arguments().size())
                .filter(place -> !placesOf(atom).contains(place))
                .mapToObj(atom.arguments()::get)
                .toList();
    }
}

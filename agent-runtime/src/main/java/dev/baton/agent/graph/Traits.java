package dev.baton.agent.graph;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Extensions;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.Update;
import dev.baton.agent.sharing.Visibility;
import dev.baton.schema.Trait;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds out what kind of task an agent's files make, which it tells its peers. */
final class Traits {
    private Traits() {}

    static Set<Trait> of(Role role, Visibility visibility) {
        Extensions extensions = role.extensions();
        Optional<Metric> metric = extensions.metric();
        List<Effect> effects =
                role.actions().stream().flatMap(Action::allEffects).toList();
        Map<Trait, Boolean> has = new EnumMap<>(Trait.class);
        has.put(Trait.EXTENDED, true);
        has.put(Trait.TIME, role.isTemporal());
        has.put(
                Trait.DEADLINES,
                !extensions.timedLiterals().isEmpty()
                        || extensions.constraints().stream().anyMatch(Constraint.Within.class::isInstance));
        has.put(Trait.CONSTRAINTS, !extensions.constraints().isEmpty());
        has.put(Trait.COSTS, effects.stream().anyMatch(Traits::costs));
        has.put(Trait.METRIC, metric.isPresent());
        has.put(Trait.NOT_JUST_COST, metric.filter(own -> !own.isPlainCost()).isPresent());
        has.put(
                Trait.CONSTANT,
                metric.filter(own -> own.constant().signum() != 0).isPresent());
        has.put(Trait.PREFERENCES, !extensions.preferences().isEmpty());
        has.put(Trait.INTERLOCKS, mayInterlock(role, visibility));
        has.put(Trait.RULES, !extensions.derivations().isEmpty());
        return has.keySet().stream().filter(has::get).collect(Collectors.toSet());
    }

    /** The symbols that its conditions, durations and amounts read. */
    static Set<String> numbersRead(Role role) {
        Stream<Atom> inEffects = role.actions().stream()
                .flatMap(Action::allEffects)
                .flatMap(effect -> Stream.concat(
                        effect.costFunctions().stream(),
                        effect.updates().stream()
                                .flatMap(update -> update.amount().atoms())));
        Stream<Atom> inDurations = role.actions().stream()
                .flatMap(action -> action.span().stream())
                .flatMap(span -> span.duration().stream())
                .flatMap(bound -> bound.amount().atoms());
        return symbolsOf(Stream.of(role.formulas().flatMap(Formulas::atoms), inEffects, inDurations)
                .flatMap(Function.identity()));
    }

    /** The symbols that it reads anywhere but in the conditions of its actions. */
    static Set<String> readInStates(Role role) {
        Stream<Formula> triggers = role.actions().stream()
                .flatMap(action -> Stream.concat(
                        action.allEffects().map(Effect::condition),
                        action.span().stream()
                                .flatMap(span -> span.endEffects().stream())
                                .map(Span.EndEffect::startCondition)));
        return symbolsOf(Stream.of(
                        triggers,
                        role.goals().stream(),
                        role.privateGoals().stream(),
                        role.extensions().formulas())
                .flatMap(Function.identity())
                .flatMap(Formulas::atoms));
    }

    private static boolean costs(Effect effect) {
        return effect.fixedCost().signum() != 0
                || !effect.costFunctions().isEmpty()
                || effect.updates().stream().anyMatch(update -> update.target().equals(Metric.TOTAL_COST));
    }

    /**
     * Whether its actions could be part of a ring in which each gives at its start what the next needs throughout. Those
     * can only start together, and no sequence of steps does that.
     */
    private static boolean mayInterlock(Role role, Visibility visibility) {
        Predicate<String> shared = symbol -> !visibility.roster().peers().isEmpty() && !role.keepsSecret(symbol);
        List<Action> ring = new ArrayList<>(role.actions());
        for (boolean shrunk = true; shrunk; ) {
            Set<String> given =
                    ring.stream().flatMap(action -> givenAtStart(action, role)).collect(Collectors.toSet());
            Set<String> held =
                    ring.stream().flatMap(action -> heldBy(action, role)).collect(Collectors.toSet());
            shrunk = ring.removeIf(action -> heldBy(action, role).noneMatch(shared.or(given::contains))
                    || givenAtStart(action, role).noneMatch(shared.or(held::contains)));
        }
        return !ring.isEmpty();
    }

    /** Deleting a fact counts only if one of the role's invariants is more than a conjunction of facts. */
    private static Stream<String> givenAtStart(Action action, Role role) {
        boolean onlyAdds = role.derivedSymbols().isEmpty()
                && role.actions().stream()
                        .flatMap(any -> any.span().stream())
                        .flatMap(span -> Formulas.parts(span.invariant()))
                        .noneMatch(part -> part instanceof Formula.Comparison
                                || (part instanceof Formula.Literal fact && !fact.positive()));
        return action.effects().stream()
                .flatMap(effect -> Stream.concat(
                        effect.literals().stream()
                                .filter(literal -> literal.positive() || !onlyAdds)
                                .map(Formula.Literal::atom),
                        effect.updates().stream().filter(update -> !onlyAdds).map(Update::target)))
                .map(Atom::symbol);
    }

    private static Stream<String> heldBy(Action action, Role role) {
        return action.span().stream()
                .flatMap(span -> Formulas.atoms(span.invariant()))
                .flatMap(atom -> role.derivedSymbols().contains(atom.symbol())
                        ? role.extensions().derivations().stream().flatMap(rule -> Formulas.atoms(rule.body()))
                        : Stream.of(atom))
                .map(Atom::symbol);
    }

    private static Set<String> symbolsOf(Stream<Atom> atoms) {
        return atoms.map(Atom::symbol).collect(Collectors.toSet());
    }
}

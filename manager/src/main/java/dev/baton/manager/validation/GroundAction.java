package dev.baton.manager.validation;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Role;
import dev.baton.manager.validation.Condition.Fluent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a step means when one agent carries it out. */
record GroundAction(Role actor, List<Requirement> preconditions, List<GroundEffect> effects) {
    /** @param unvalued the cost functions that have no value, and so add nothing to {@code cost} */
    record GroundEffect(Condition condition, List<Fluent> fluents, BigDecimal cost, List<Atom> unvalued) {
        boolean isCertain() {
            return condition.equals(Condition.ALWAYS);
        }

        boolean writes(Variable variable) {
            return fluents.stream().anyMatch(fluent -> fluent.variable().equals(variable));
        }
    }

    /** What it brings about from a state. A fluent that it both adds and deletes counts as added. */
    List<Fluent> changes(State state) {
        List<Fluent> all =
                fired(state).flatMap(effect -> effect.fluents().stream()).toList();
        Set<Fluent> stated = Set.copyOf(all);
        return all.stream()
                .filter(fluent -> fluent.positive() || !stated.contains(fluent.negated()))
                .toList();
    }

    BigDecimal cost(State state) {
        return fired(state).map(GroundEffect::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The cost functions without a value that it reads in a state, as they are written. */
    Stream<String> unvaluedCosts(State state) {
        return fired(state).flatMap(effect -> effect.unvalued().stream()).map(new Notation(actor)::atom);
    }

    /** The variables that decide what it does to {@code written}. */
    Stream<Variable> deciders(Variable written) {
        return effects.stream()
                .filter(effect -> effect.writes(written))
                .flatMap(effect -> effect.condition().variables());
    }

    /** The variables in its precondition and in the conditions of its effects. */
    Stream<Variable> reads() {
        return Stream.concat(conditions().stream(), effects.stream().map(GroundEffect::condition))
                .flatMap(Condition::variables);
    }

    Stream<Fluent> possibleChanges() {
        return effects.stream().flatMap(effect -> effect.fluents().stream());
    }

    GroundAction withEffects(List<GroundEffect> others) {
        return new GroundAction(actor, preconditions, others);
    }

    /** Whether it makes no difference to the world which of the two is carried out. */
    boolean isLike(GroundAction other) {
        return effects.equals(other.effects) && conditions().equals(other.conditions());
    }

    private List<Condition> conditions() {
        return preconditions.stream().map(Requirement::condition).toList();
    }

    private Stream<GroundEffect> fired(State state) {
        return effects.stream().filter(effect -> state.holds(effect.condition()));
    }
}

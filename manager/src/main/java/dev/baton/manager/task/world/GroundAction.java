package dev.baton.manager.task.world;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Role;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a step means when one agent carries it out. */
public record GroundAction(Role actor, List<Requirement> preconditions, List<GroundEffect> effects) {
    /** An effect. The cost functions in {@code unvalued} have no value, and so add nothing to {@code cost}. */
    public record GroundEffect(GroundCondition condition, List<Fluent> fluents, BigDecimal cost, List<Atom> unvalued) {
        public boolean isCertain() {
            return condition.equals(GroundCondition.ALWAYS);
        }

        boolean writes(WorldVariable variable) {
            return fluents.stream().anyMatch(fluent -> fluent.variable().equals(variable));
        }
    }

    /** What it brings about from a state. A fluent that it both adds and deletes counts as added. */
    public List<Fluent> changes(WorldState state) {
        List<Fluent> all =
                fired(state).flatMap(effect -> effect.fluents().stream()).toList();
        Set<Fluent> stated = Set.copyOf(all);
        return all.stream()
                .filter(fluent -> fluent.positive() || !stated.contains(fluent.negated()))
                .toList();
    }

    public BigDecimal cost(WorldState state) {
        return fired(state).map(GroundEffect::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The cost functions without a value that it reads in a state, as they are written. */
    public Stream<String> unvaluedCosts(WorldState state) {
        return fired(state).flatMap(effect -> effect.unvalued().stream()).map(new FormulaText(actor)::atom);
    }

    /** The variables that decide what it does to {@code written}. */
    public Stream<WorldVariable> deciders(WorldVariable written) {
        return effects.stream()
                .filter(effect -> effect.writes(written))
                .flatMap(effect -> effect.condition().variables());
    }

    /** The variables in its precondition and in the conditions of its effects. */
    public Stream<WorldVariable> reads() {
        return Stream.concat(conditions().stream(), effects.stream().map(GroundEffect::condition))
                .flatMap(GroundCondition::variables);
    }

    public Stream<Fluent> possibleChanges() {
        return effects.stream().flatMap(effect -> effect.fluents().stream());
    }

    public GroundAction withEffects(List<GroundEffect> others) {
        return new GroundAction(actor, preconditions, others);
    }

    /** Whether it makes no difference to the world which of the two is carried out. */
    public boolean isLike(GroundAction other) {
        return effects.equals(other.effects) && conditions().equals(other.conditions());
    }

    private List<GroundCondition> conditions() {
        return preconditions.stream().map(Requirement::condition).toList();
    }

    private Stream<GroundEffect> fired(WorldState state) {
        return effects.stream().filter(effect -> state.holds(effect.condition()));
    }
}

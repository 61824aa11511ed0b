package dev.baton.manager.task.world;

import dev.baton.agent.language.Inequality;
import dev.baton.agent.language.Role;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a durative step has beyond its start. */
public record GroundSpan(
        List<Bound> duration,
        List<Requirement> invariants,
        List<Requirement> endConditions,
        List<EndEffect> endEffects) {

    /** The duration stands in this relation to the amount, in the state in which the step starts. */
    public record Bound(Inequality relation, GroundExpression amount) {}

    /** It can happen only if {@code startCondition} held when the step started. */
    public record EndEffect(GroundCondition startCondition, GroundAction.GroundEffect effect) {}

    /** The end of a step that starts in this state. */
    public GroundAction end(Role actor, WorldState atStart) {
        List<GroundAction.GroundEffect> effects = endEffects.stream()
                .filter(effect -> atStart.holds(effect.startCondition()))
                .map(EndEffect::effect)
                .toList();
        return new GroundAction(actor, endConditions, effects, Optional.empty());
    }

    /** The variables that the start reads on its behalf. */
    public Stream<WorldVariable> readAtStart() {
        return Stream.concat(
                duration.stream().flatMap(bound -> bound.amount().variables()),
                endEffects.stream().flatMap(effect -> effect.startCondition().variables()));
    }

    /** Whether facts that never change rule it out. */
    public boolean isImpossible() {
        return Stream.concat(invariants.stream(), endConditions.stream())
                .anyMatch(part -> part.condition().equals(GroundCondition.NEVER));
    }

    /** Equal for two spans that differ only in how they are written. */
    List<List<?>> meaning() {
        return List.of(duration, Requirement.conditions(invariants), Requirement.conditions(endConditions), endEffects);
    }
}

package dev.baton.agent.language;

import java.util.List;

/**
 * What a durative action has beyond its start.
 *
 * @param duration all of these hold of {@code ?duration}, in the state in which the action starts
 * @param invariant its {@code over all} condition
 */
public record Span(List<Bound> duration, Formula invariant, Formula endCondition, List<EndEffect> endEffects) {
    /** {@code ?duration} stands in this relation to the amount: at most, equal or at least. */
    public record Bound(Inequality relation, Expression amount) {}

    /** It happens only if {@code startCondition}, which may use its variables, held before the start. That is mostly empty. */
    public record EndEffect(Formula startCondition, Effect effect) {}
}

package dev.baton.manager.task.world;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Role;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a step means when one agent carries it out. The preconditions and effects of a durative one are its start. */
public record GroundAction(
        Role actor, List<Requirement> preconditions, List<GroundEffect> effects, Optional<GroundSpan> span) {
    /**
     * An effect. The cost functions in {@code unvalued} have no value, and so add nothing to {@code cost}. In a task that is
     * not classical, the cost is among the {@code updates}.
     */
    public record GroundEffect(
            GroundCondition condition,
            List<Fluent> fluents,
            BigDecimal cost,
            List<Atom> unvalued,
            List<GroundUpdate> updates) {
        public boolean isCertain() {
            return condition.equals(GroundCondition.ALWAYS);
        }

        /** The same effect without its condition. */
        public GroundEffect certain() {
            return new GroundEffect(GroundCondition.ALWAYS, fluents, cost, unvalued, updates);
        }

        /** The variables that decide whether it happens, and by how much it changes numbers. */
        public Stream<WorldVariable> reads() {
            return Stream.concat(
                    condition.variables(),
                    updates.stream().flatMap(update -> update.amount().variables()));
        }

        boolean writes(WorldVariable variable) {
            return fluents.stream().anyMatch(fluent -> fluent.variable().equals(variable))
                    || updates.stream().anyMatch(update -> update.target().equals(variable));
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

    /** Its effects on numbers that happen in a state, by their target. */
    public Map<WorldVariable, List<GroundUpdate>> updates(WorldState state) {
        return effects.stream()
                .filter(effect -> !effect.updates().isEmpty() && state.holds(effect.condition()))
                .flatMap(effect -> effect.updates().stream())
                .collect(Collectors.groupingBy(GroundUpdate::target, LinkedHashMap::new, Collectors.toList()));
    }

    public void applyTo(WorldState state) {
        applyTo(state, variable -> true);
    }

    /** Changes only the variables that are followed. A number whose update is undefined loses its value. */
    public void applyTo(WorldState state, Predicate<WorldVariable> followed) {
        List<Fluent> changes = changes(state).stream()
                .filter(change -> followed.test(change.variable()))
                .toList();
        Map<WorldVariable, Optional<BigDecimal>> results = new HashMap<>();
        updates(state).forEach((target, updates) -> {
            if (followed.test(target)) {
                results.put(target, GroundUpdate.result(updates, state.number(target), state));
            }
        });
        state.apply(changes);
        results.forEach(state::set);
    }

    /** Why its effects on numbers have no meaning in a state, if they have none. */
    public Optional<String> faultOfUpdates(WorldState state) {
        FormulaText notation = new FormulaText(actor);
        for (List<GroundUpdate> updates : updates(state).values()) {
            WorldVariable target = updates.get(0).target();
            if (updates.size() > 1
                    && !updates.stream().allMatch(update -> update.kind().commutes())) {
                return Optional.of("its effects change " + notation.variable(target) + " in more than one way at once");
            }
            GroundExpression soFar = new GroundExpression.Value(target, false);
            for (GroundUpdate update : updates) {
                GroundExpression result = update.result(soFar);
                Optional<BigDecimal> value = result.value(state);
                if (value.isEmpty()) {
                    return Optional.of("its effect " + update.text(notation) + " " + result.whyUndefined(state)
                            + notation.values(result.variables(), state));
                }
                soFar = new GroundExpression.Constant(value.get());
            }
        }
        return Optional.empty();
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
        return effects.stream().filter(effect -> effect.writes(written)).flatMap(GroundEffect::reads);
    }

    /** The variables in its precondition and in the conditions of its effects. */
    public Stream<WorldVariable> reads() {
        return Stream.concat(conditions().stream(), effects.stream().map(GroundEffect::condition))
                .flatMap(GroundCondition::variables);
    }

    public Stream<Fluent> possibleChanges() {
        return effects.stream().flatMap(effect -> effect.fluents().stream());
    }

    public Stream<GroundUpdate> possibleUpdates() {
        return effects.stream().flatMap(effect -> effect.updates().stream());
    }

    public GroundAction withEffects(List<GroundEffect> others) {
        return new GroundAction(actor, preconditions, others, span);
    }

    /** Whether it makes no difference to the world which of the two is carried out. */
    public boolean isLike(GroundAction other) {
        return effects.equals(other.effects)
                && conditions().equals(other.conditions())
                && span.map(GroundSpan::meaning).equals(other.span.map(GroundSpan::meaning));
    }

    private List<GroundCondition> conditions() {
        return Requirement.conditions(preconditions);
    }

    /** Its effects whose conditions hold. */
    public Stream<GroundEffect> fired(WorldState state) {
        return effects.stream().filter(effect -> state.holds(effect.condition()));
    }
}

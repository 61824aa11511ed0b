package dev.baton.manager.plan.validation;

import dev.baton.manager.plan.validation.OrderSearch.Probe;
import dev.baton.manager.plan.validation.OrderSearch.TooManyOrders;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundAction.GroundEffect;
import dev.baton.manager.task.world.GroundCondition;
import dev.baton.manager.task.world.Requirement;
import dev.baton.manager.task.world.WorldState;
import dev.baton.manager.task.world.WorldVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Extends what one order of a plan showed to all the orders that it allows, or finds one that goes wrong. */
final class EveryOrder {
    private static final int STEPS_SHOWN = 4;

    private record EffectId(int step, int effect) {}

    private final Schedule schedule;
    private final List<GroundAction> actions;
    private final Necessity necessity;
    private final OrderSearch search;

    /** @param cast an action for each of the schedule's steps */
    EveryOrder(Schedule schedule, List<GroundAction> cast, WorldState initial, long work) {
        this.schedule = schedule;
        actions = settleEffects(schedule, cast, initial);
        necessity = new Necessity(actions, schedule.order(), initial);
        search = new OrderSearch(actions, schedule.order(), initial, necessity, work);
    }

    /**
     * Takes the conditions off the effects that take place in every order, and drops those that do in none.
     *
     * <p>It supposes that each effect does as in the schedule's order, and withdraws that for the conditions that it
     * cannot prove from it, until the rest support one another. By induction along any order, they are then right.
     */
    private static List<GroundAction> settleEffects(Schedule schedule, List<GroundAction> cast, WorldState initial) {
        Set<EffectId> fired = new HashSet<>();
        List<EffectId> supposed = new ArrayList<>();
        WorldState state = initial.copy();
        for (int step = 0; step < cast.size(); step++) {
            List<GroundEffect> effects = cast.get(step).effects();
            for (int index = 0; index < effects.size(); index++) {
                if (!effects.get(index).isCertain()) {
                    supposed.add(new EffectId(step, index));
                    if (state.holds(effects.get(index).condition())) {
                        fired.add(new EffectId(step, index));
                    }
                }
            }
            cast.get(step).applyTo(state);
        }
        while (!supposed.isEmpty()) {
            List<GroundAction> settled = suppose(cast, Set.copyOf(supposed), fired);
            Necessity necessity = new Necessity(settled, schedule.order(), initial);
            boolean withdrawn = supposed.removeIf(id -> {
                GroundCondition condition =
                        cast.get(id.step()).effects().get(id.effect()).condition();
                return fired.contains(id)
                        ? !necessity.alwaysHolds(condition, Place.before(id.step()))
                        : !necessity.neverHolds(condition, Place.before(id.step()));
            });
            if (!withdrawn) {
                return settled;
            }
        }
        return cast;
    }

    private static List<GroundAction> suppose(List<GroundAction> cast, Set<EffectId> supposed, Set<EffectId> fired) {
        List<GroundAction> settled = new ArrayList<>();
        for (int step = 0; step < cast.size(); step++) {
            List<GroundEffect> effects = new ArrayList<>();
            for (int index = 0; index < cast.get(step).effects().size(); index++) {
                GroundEffect effect = cast.get(step).effects().get(index);
                EffectId id = new EffectId(step, index);
                if (!supposed.contains(id)) {
                    effects.add(effect);
                } else if (fired.contains(id)) {
                    effects.add(effect.certain());
                }
            }
            settled.add(cast.get(step).withEffects(effects));
        }
        return settled;
    }

    /** Describes the first inconsistent pair of steps, or else the first condition, effect or constraint that can fail. */
    Optional<String> firstFault(List<Requirement> goals, List<Requirement> always) throws TooManyOrders {
        Optional<String> inconsistency = new Consistency(schedule, actions, search).firstFault();
        if (inconsistency.isPresent()) {
            return inconsistency;
        }
        for (int step = 0; step <= schedule.end(); step++) {
            boolean atEnd = step == schedule.end();
            for (Requirement requirement : atEnd ? goals : actions.get(step).preconditions()) {
                Optional<List<Integer>> failure = orderThatFails(requirement, step);
                if (failure.isPresent()) {
                    String subject = atEnd ? "the goal " : schedule.text(step) + ": its precondition ";
                    return Optional.of(subject + requirement.text()
                            + " does not hold in every order that the plan allows: " + circumstances(failure.get()));
                }
            }
        }
        Optional<String> undefined = undefinedUpdate();
        return undefined.isPresent() ? undefined : brokenConstraint(always);
    }

    private Optional<String> undefinedUpdate() throws TooManyOrders {
        for (int step = 0; step < schedule.end(); step++) {
            GroundAction action = actions.get(step);
            if (necessity.hasDefinedUpdates(step, action)) {
                continue;
            }
            List<WorldVariable> reads = action.possibleUpdates()
                    .flatMap(update -> Stream.concat(Stream.of(update.target()), action.deciders(update.target())))
                    .toList();
            Optional<List<Integer>> failure = search.find(List.of(
                    new Probe(step, reads, state -> action.faultOfUpdates(state).isPresent())));
            if (failure.isPresent()) {
                return Optional.of(schedule.text(step)
                        + ": its effects on numbers are not defined in every order that the plan allows: "
                        + circumstances(failure.get()));
            }
        }
        return Optional.empty();
    }

    /** A constraint that holds at the start can only be broken by a step that changes one of its variables. */
    private Optional<String> brokenConstraint(List<Requirement> always) throws TooManyOrders {
        for (Requirement constraint : always) {
            GroundCondition condition = constraint.condition();
            Set<WorldVariable> variables = condition.variables().collect(Collectors.toCollection(LinkedHashSet::new));
            List<Integer> writers = variables.stream()
                    .flatMap(variable -> necessity.writers(variable).stream())
                    .distinct()
                    .sorted()
                    .toList();
            for (int step : writers) {
                if (necessity.alwaysHolds(condition, Place.after(step))) {
                    continue;
                }
                GroundAction action = actions.get(step);
                List<WorldVariable> reads = Stream.concat(
                                variables.stream(), variables.stream().flatMap(action::deciders))
                        .toList();
                Optional<List<Integer>> failure = search.find(List.of(new Probe(step, reads, before -> {
                    WorldState after = before.copy();
                    action.applyTo(after, variables::contains);
                    return !after.holds(condition);
                })));
                if (failure.isPresent()) {
                    return Optional.of("the constraint (always " + constraint.text()
                            + ") does not hold in every order that the plan allows: " + failsAfter(failure.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the goals are proven to hold at the end of every order. */
    boolean reaches(List<Requirement> goals) {
        try {
            for (Requirement goal : goals) {
                if (orderThatFails(goal, schedule.end()).isPresent()) {
                    return false;
                }
            }
            return true;
        } catch (TooManyOrders unproven) {
            return false;
        }
    }

    private Optional<List<Integer>> orderThatFails(Requirement requirement, int step) throws TooManyOrders {
        GroundCondition condition = requirement.condition();
        if (necessity.alwaysHolds(condition, Place.before(step))) {
            return Optional.empty();
        }
        return search.find(List.of(new Probe(step, condition.variables().toList(), state -> !state.holds(condition))));
    }

    private String circumstances(List<Integer> path) {
        return path.size() == 1
                ? "nothing that brings it about has to come first"
                : failsAfter(path.subList(0, path.size() - 1));
    }

    private String failsAfter(List<Integer> path) {
        return path.subList(Math.max(0, path.size() - STEPS_SHOWN), path.size()).stream()
                .map(schedule::text)
                .collect(Collectors.joining(", then ", "it fails after ", ""));
    }
}

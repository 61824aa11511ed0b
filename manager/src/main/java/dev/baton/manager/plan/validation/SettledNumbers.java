package dev.baton.manager.plan.validation;

import dev.baton.agent.language.Update;
import dev.baton.agent.plan.PartialOrder;
import dev.baton.manager.task.world.ExactNumbers;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundExpression;
import dev.baton.manager.task.world.GroundUpdate;
import dev.baton.manager.task.world.WorldState;
import dev.baton.manager.task.world.WorldVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds, without trying orders, the numbers that have the same value at some step in every order of a plan. One has if
 * all its writers are ordered with the step, and the earlier ones change it by settled amounts and are increments or
 * ordered among themselves.
 */
final class SettledNumbers {
    /**
     * What one step does to one number.
     *
     * @param fixed whether the same updates happen in every order, by the same amounts
     * @param settled whether {@code value} is what this writer and the earlier ones leave, in every order of theirs
     */
    private record Write(
            int step, List<GroundUpdate> updates, boolean fixed, boolean settled, Optional<BigDecimal> value) {
        boolean isIncrement() {
            return updates.stream().allMatch(update -> update.kind().commutes());
        }
    }

    private final PartialOrder order;
    private final WorldState initial;
    private final Map<WorldVariable, List<Integer>> writers = new HashMap<>();
    private final Map<WorldVariable, NavigableMap<Integer, Write>> writes = new HashMap<>();

    /** For each number, the steps that do more than add to it or take from it. */
    private final Map<WorldVariable, List<Integer>> setters = new HashMap<>();

    /** For each number that is written, a size that it exceeds in no order, where one is known. */
    private final Map<WorldVariable, Optional<BigDecimal>> bounds = new HashMap<>();

    SettledNumbers(List<GroundAction> actions, PartialOrder order, WorldState initial) {
        this.order = order;
        this.initial = initial;
        for (int step = 0; step < actions.size(); step++) {
            for (WorldVariable target : targets(actions.get(step))) {
                writers.computeIfAbsent(target, unused -> new ArrayList<>()).add(step);
            }
        }
        for (int step = 0; step < actions.size(); step++) {
            for (WorldVariable target : targets(actions.get(step))) {
                add(target, write(target, step, actions.get(step)));
            }
        }
    }

    private static List<WorldVariable> targets(GroundAction action) {
        return action.possibleUpdates().map(GroundUpdate::target).distinct().toList();
    }

    private Write write(WorldVariable target, int step, GroundAction action) {
        Place before = Place.before(step);
        List<GroundUpdate> updates = action.possibleUpdates()
                .filter(update -> update.target().equals(target))
                .toList();
        boolean fixed = haveSettledAmounts(updates, before)
                && action.effects().stream()
                        .allMatch(effect -> effect.isCertain()
                                || effect.updates().stream()
                                        .noneMatch(update -> update.target().equals(target)));
        boolean increment = updates.stream().allMatch(update -> update.kind().commutes());
        boolean inTurn = (increment ? setters : writers)
                .getOrDefault(target, List.of()).stream().noneMatch(other -> order.unordered(other, step));
        boolean afresh = updates.get(0).kind() == Update.Kind.ASSIGN;
        boolean settled = fixed
                && inTurn
                && (afresh || last(target, before).map(Write::settled).orElse(true));
        return new Write(
                step, updates, fixed, settled, GroundUpdate.result(updates, value(target, before), at(before)));
    }

    private void add(WorldVariable target, Write write) {
        Place before = Place.before(write.step());
        Optional<BigDecimal> bound = bounds.getOrDefault(
                target,
                Optional.of(initial.number(target).orElse(BigDecimal.ZERO).abs()));
        if (write.isIncrement()) {
            bound = bound.filter(unused -> haveSettledAmounts(write.updates(), before));
            for (GroundUpdate update : write.updates()) {
                bound = widened(bound, update.amount().value(at(before)));
            }
        } else {
            setters.computeIfAbsent(target, unused -> new ArrayList<>()).add(write.step());
            bound = widened(bound, write.settled() ? write.value() : Optional.empty());
        }
        bounds.put(target, bound.filter(ExactNumbers::isInRange));
        writes.computeIfAbsent(target, unused -> new TreeMap<>()).put(write.step(), write);
    }

    private static Optional<BigDecimal> widened(Optional<BigDecimal> bound, Optional<BigDecimal> amount) {
        return bound.flatMap(size -> amount.map(more -> size.add(more.abs())));
    }

    /** The steps that may change a number. */
    List<Integer> writers(WorldVariable number) {
        return writers.getOrDefault(number, List.of());
    }

    boolean isSettled(WorldVariable number, Place place) {
        return writers(number).stream().noneMatch(writer -> order.unordered(writer, place.step()))
                && last(number, place).map(Write::settled).orElse(true);
    }

    /** Only the values of the settled numbers hold in every order. */
    GroundExpression.Valuation at(Place place) {
        return number -> value(number, place);
    }

    /** Whether the step's effects on numbers, which have a meaning in one order, are proven to have one in all. */
    boolean areAlwaysDefined(int step, GroundAction action) {
        return targets(action).stream().allMatch(target -> {
            Write write = last(target, Place.after(step)).orElseThrow();
            if (!write.isIncrement()) {
                return write.settled();
            }
            boolean hasValue = initial.number(target).isPresent()
                    || setters.getOrDefault(target, List.of()).stream()
                            .anyMatch(setter -> order.precedes(setter, step));
            return (write.fixed() && isSettled(target, Place.before(step)))
                    || (hasValue
                            && bounds.getOrDefault(target, Optional.empty()).isPresent());
        });
    }

    private boolean haveSettledAmounts(List<GroundUpdate> updates, Place place) {
        return updates.stream()
                .flatMap(update -> update.amount().variables())
                .allMatch(number -> isSettled(number, place));
    }

    private Optional<BigDecimal> value(WorldVariable number, Place place) {
        return last(number, place).map(Write::value).orElseGet(() -> initial.number(number));
    }

    /** The last write up to a place, in the order in which the steps are numbered. */
    private Optional<Write> last(WorldVariable number, Place place) {
        return Optional.ofNullable(writes.get(number))
                .map(all -> place.isAfter() ? all.floorEntry(place.step()) : all.lowerEntry(place.step()))
                .map(Map.Entry::getValue);
    }
}

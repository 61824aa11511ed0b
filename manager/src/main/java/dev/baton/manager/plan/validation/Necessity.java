package dev.baton.manager.plan.validation;

import dev.baton.agent.plan.PartialOrder;
import dev.baton.manager.task.world.Deduction;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundAction.GroundEffect;
import dev.baton.manager.task.world.GroundCondition;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import dev.baton.manager.task.world.WorldState;
import dev.baton.manager.task.world.WorldVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves, without trying orders, that a condition holds before a step in every order, or in none.
 *
 * <p>A fluent holds in every order if it is established before the step, and whatever could undo it comes after the
 * step or before another establisher. A disjunction needs one such fluent, a comparison needs {@link
 * SettledNumbers}, and a derived fact must follow from what is proven. The test is sufficient, not necessary:
 * where it proves nothing, {@link OrderSearch} decides.
 */
final class Necessity {
    /** What one step does to one variable; if not {@code certain}, that depends on the order. */
    private record Write(int step, List<Fluent> fluents, boolean certain) {}

    private enum Impact {
        MAKES,
        BREAKS,
        MAY_BREAK,
        MAY_DO_EITHER,
        NONE
    }

    private final PartialOrder order;
    private final WorldState initial;
    private final SettledNumbers numbers;
    private final Map<WorldVariable, List<Write>> writes = new HashMap<>();

    Necessity(List<GroundAction> actions, PartialOrder order, WorldState initial) {
        this.order = order;
        this.initial = initial;
        numbers = new SettledNumbers(actions, order, initial);
        for (int step = 0; step < actions.size(); step++) {
            Map<WorldVariable, Write> own = new LinkedHashMap<>();
            for (GroundEffect effect : actions.get(step).effects()) {
                for (Fluent fluent : effect.fluents()) {
                    own.merge(fluent.variable(), new Write(step, List.of(fluent), effect.isCertain()), Necessity::both);
                }
            }
            own.forEach((variable, write) -> writes.computeIfAbsent(variable, unused -> new ArrayList<>())
                    .add(write));
        }
    }

    private static Write both(Write first, Write second) {
        List<Fluent> fluents = new ArrayList<>(first.fluents());
        fluents.addAll(second.fluents());
        return new Write(first.step(), fluents, first.certain() && second.certain());
    }

    /** The steps that may change a variable. */
    List<Integer> writers(WorldVariable variable) {
        List<Write> ofFact = writes.get(variable);
        return ofFact == null
                ? numbers.writers(variable)
                : ofFact.stream().map(Write::step).toList();
    }

    boolean alwaysHolds(GroundCondition condition, Place place) {
        return at(place).holds(condition);
    }

    boolean neverHolds(GroundCondition condition, Place place) {
        return !at(place).mayHold(condition);
    }

    boolean hasDefinedUpdates(int step, GroundAction action) {
        return numbers.areAlwaysDefined(step, action);
    }

    private Deduction at(Place place) {
        return Deduction.between(leaf -> isAlways(true, leaf, place), leaf -> !isAlways(false, leaf, place));
    }

    private boolean isAlways(boolean truth, GroundCondition.Leaf leaf, Place place) {
        if (leaf instanceof GroundCondition.Compared compared) {
            return compared.variables().allMatch(number -> numbers.isSettled(number, place))
                    && compared.holds(numbers.at(place)) == truth;
        }
        Fluent fluent = (Fluent) leaf;
        int step = place.step();
        BitSet establishers = new BitSet();
        BitSet threats = new BitSet();
        for (Write write : writes.getOrDefault(fluent.variable(), List.of())) {
            if ((write.step() == step && !place.isAfter()) || order.precedes(step, write.step())) {
                continue;
            }
            Impact impact = impact(write, fluent);
            if (impact == (truth ? Impact.MAKES : Impact.BREAKS)) {
                establishers.set(write.step(), write.step() == step || order.precedes(write.step(), step));
            } else if (impact != Impact.NONE && (truth || impact != Impact.MAY_BREAK)) {
                threats.set(write.step());
            }
        }
        threats.andNot(order.before(establishers));
        return threats.isEmpty() && (!establishers.isEmpty() || initial.holds(fluent) == truth);
    }

    private static Impact impact(Write write, Fluent fluent) {
        if (!write.certain()) {
            return Impact.MAY_DO_EITHER;
        }
        Impact impact = fluent.positive() ? Impact.NONE : Impact.MAY_BREAK; // Denying another value may lose it.
        boolean assigned = false;
        for (Fluent effect : write.fluents()) {
            assigned |= effect.positive();
            if (effect.positive() || (!assigned && effect.value().equals(fluent.value()))) {
                impact = effect.contradicts(fluent) ? Impact.BREAKS : Impact.MAKES;
            }
        }
        return impact;
    }
}

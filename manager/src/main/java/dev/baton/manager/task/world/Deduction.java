package dev.baton.manager.task.world;

import dev.baton.manager.task.world.GroundCondition.Derived;
import dev.baton.manager.task.world.GroundCondition.Leaf;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Judges conditions, and works out the derived facts in them as the least fixed point of their rules. */
public final class Deduction {
    private final Predicate<Leaf> basic;
    private final Map<Derived, Boolean> derived = new HashMap<>();

    /** Judges the derived facts that are negated. */
    private Deduction opposite = this;

    /** @param basic judges fluents and comparisons */
    Deduction(Predicate<Leaf> basic) {
        this.basic = basic;
    }

    /**
     * Reasons about many states at once. A condition {@link #holds} only if it does in all of them, and it {@link
     * #mayHold} if it does in any.
     */
    public static Deduction between(Predicate<Leaf> surely, Predicate<Leaf> possibly) {
        Deduction sure = new Deduction(surely);
        sure.opposite = new Deduction(possibly);
        sure.opposite.opposite = sure;
        return sure;
    }

    public boolean holds(GroundCondition condition) {
        return condition.given(leaf -> {
            if (leaf instanceof Derived fact) {
                return fact.positive() ? derives(fact) : !opposite.derives(fact.negated());
            }
            return basic.test(leaf);
        });
    }

    public boolean mayHold(GroundCondition condition) {
        return opposite.holds(condition);
    }

    private boolean derives(Derived fact) {
        if (!derived.containsKey(fact)) {
            deriveStratumOf(fact);
        }
        return derived.getOrDefault(fact, false);
    }

    /** Settles the fact and those of its stratum that it rests on. Lower strata are settled as bodies ask for them. */
    private void deriveStratumOf(Derived root) {
        Map<Derived, Set<Derived>> dependents = new HashMap<>();
        List<Derived> found = new ArrayList<>(List.of(root));
        derived.put(root, false);
        for (int next = 0; next < found.size(); next++) {
            Derived fact = found.get(next);
            fact.body().leaves().forEach(leaf -> {
                if (leaf instanceof Derived used && used.stratum() == root.stratum()) {
                    dependents
                            .computeIfAbsent(used, unused -> new LinkedHashSet<>())
                            .add(fact);
                    if (derived.putIfAbsent(used, false) == null) {
                        found.add(used);
                    }
                }
            });
        }
        Deque<Derived> pending = new ArrayDeque<>(found);
        while (!pending.isEmpty()) {
            Derived fact = pending.removeLast();
            if (!derives(fact) && holds(fact.body())) {
                derived.put(fact, true);
                pending.addAll(dependents.getOrDefault(fact, Set.of()));
            }
        }
    }
}

package dev.baton.manager.task.world;

import dev.baton.manager.task.world.GroundCondition.Fluent;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of each variable at one moment: its value, or else some values that it does not have. */
public final class WorldState implements GroundExpression.Valuation {
    /** Immutable, so that copies of a state share it. */
    public record Knowledge(
            @Nullable String value,
            Set<String> excluded,
            @Nullable BigDecimal number) {
        static final Knowledge NONE = new Knowledge(null, Set.of(), null);
    }

    private final boolean openWorld;
    private final Map<WorldVariable, Knowledge> known;

    /** Keeps the derived facts until the state changes. */
    private @Nullable Deduction deduction;

    WorldState(boolean openWorld) {
        this(openWorld, new HashMap<>());
    }

    private WorldState(boolean openWorld, Map<WorldVariable, Knowledge> known) {
        this.openWorld = openWorld;
        this.known = known;
    }

    public WorldState copy() {
        return new WorldState(openWorld, new HashMap<>(known));
    }

    public WorldState restrictedTo(Collection<WorldVariable> variables) {
        WorldState part = new WorldState(openWorld);
        variables.forEach(variable -> part.known.put(variable, about(variable)));
        return part;
    }

    public Knowledge about(WorldVariable variable) {
        return known.getOrDefault(variable, Knowledge.NONE);
    }

    @Override
    public Optional<BigDecimal> number(WorldVariable variable) {
        return Optional.ofNullable(about(variable).number());
    }

    /** In an open world it may be that neither a fluent nor its negation holds. */
    public boolean holds(GroundCondition condition) {
        return condition.given(this::isTrue);
    }

    private boolean isTrue(GroundCondition.Leaf leaf) {
        if (leaf instanceof Fluent fluent) {
            Knowledge knowledge = about(fluent.variable());
            if (knowledge.value() != null) {
                return fluent.value().equals(knowledge.value()) == fluent.positive();
            }
            return !fluent.positive() && (!openWorld || knowledge.excluded().contains(fluent.value()));
        } else if (leaf instanceof GroundCondition.Compared compared) {
            return compared.holds(this);
        }
        if (deduction == null) {
            deduction = new Deduction(this::isTrue);
        }
        return deduction.holds(leaf);
    }

    /** Gives a number a value, or none. */
    void set(WorldVariable variable, Optional<BigDecimal> number) {
        deduction = null;
        known.put(variable, new Knowledge(null, Set.of(), number.orElse(null)));
    }

    /** Applies simultaneous effects: what they assign wins over what they deny. */
    public void apply(List<Fluent> effects) {
        deduction = null;
        effects.stream().filter(effect -> !effect.positive()).forEach(this::exclude);
        effects.stream()
                .filter(Fluent::positive)
                .forEach(effect -> known.put(effect.variable(), new Knowledge(effect.value(), Set.of(), null)));
    }

    private void exclude(Fluent denial) {
        Knowledge old = about(denial.variable());
        if (old.value() == null || denial.value().equals(old.value())) {
            Set<String> excluded = new HashSet<>(old.excluded());
            excluded.add(denial.value());
            known.put(denial.variable(), new Knowledge(null, excluded, null));
        }
    }
}

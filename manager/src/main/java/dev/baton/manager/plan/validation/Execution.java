package dev.baton.manager.plan.validation;

import dev.baton.manager.task.world.ExactNumbers;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldMetric;
import dev.baton.manager.task.world.WorldState;
import dev.baton.manager.task.world.WorldVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The state that a plan has reached, and what it has cost so far. */
final class Execution {
    private static final int COSTS_SHOWN = 5;

    private final TaskWorld world;
    private final WorldState state;
    private final Set<String> unvalued = new LinkedHashSet<>();
    private BigDecimal classicalCost = BigDecimal.ZERO;

    Execution(TaskWorld world) {
        this.world = world;
        state = world.initial().copy();
    }

    WorldState state() {
        return state;
    }

    void apply(GroundAction action) {
        classicalCost = classicalCost.add(action.cost(state));
        action.unvaluedCosts(state).forEach(unvalued::add);
        action.applyTo(state);
    }

    /** The verdict on a plan that has run to its end without a fault. */
    Verdict.Valid valid(
            int timeSteps,
            List<Integer> ipcTimes,
            Optional<BigDecimal> makespan,
            List<Verdict.PrivateGoal> privateGoals) {
        BigDecimal actions = BigDecimal.valueOf(ipcTimes.size());
        List<String> warnings = new ArrayList<>();
        if (!unvalued.isEmpty()) {
            warnings.add(countedAsZero());
        }
        Quality quality = Quality.NONE;
        if (!world.isClassical()) {
            WorldMetric metric = new WorldMetric(world);
            Optional<BigDecimal> value =
                    metric.value(state, makespan.orElse(actions)).map(ExactNumbers::rounded);
            quality = new Quality(makespan, value, metric.isMaximized(), metric.violated(state));
            metric.undefined(state).stream().limit(1).map(this::withoutMetric).forEach(warnings::add);
        }
        return new Verdict.Valid(
                ipcTimes.size(),
                timeSteps,
                ipcTimes,
                world.hasActionCosts() ? cost() : actions,
                privateGoals,
                warnings,
                quality);
    }

    private BigDecimal cost() {
        if (world.isClassical()) {
            return classicalCost;
        }
        return ExactNumbers.rounded(world.totalCosts().stream()
                .map(cost -> state.number(cost)
                        .orElseThrow()
                        .subtract(world.initial().number(cost).orElseThrow()))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private String countedAsZero() {
        String more = unvalued.size() > COSTS_SHOWN ? " and " + (unvalued.size() - COSTS_SHOWN) + " more" : "";
        return "warning: the plan's cost counts 0 for "
                + unvalued.stream().limit(COSTS_SHOWN).collect(Collectors.joining(", ")) + more
                + ", which no `:init` gives a value";
    }

    private String withoutMetric(WorldVariable undefined) {
        return "warning: the metric has no value, since "
                + new FormulaText(world.roles().get(0)).variable(undefined)
                + " has none at the end of the plan; give it one in `:init`";
    }
}

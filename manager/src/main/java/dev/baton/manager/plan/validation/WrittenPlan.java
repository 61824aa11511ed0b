package dev.baton.manager.plan.validation;

import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.task.world.FormulaText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A plan as somebody wrote it down, not yet known to make sense.
 *
 * @param orderings between places in {@code steps}
 */
public record WrittenPlan(List<Step> steps, List<Ordering> orderings) {
    /**
     * One step.
     *
     * @param label how a reader finds it in the plan, such as "step 3"
     * @param time its place in the order; null where the plan gives none
     * @param start when it happens, if the plan says; a temporal task needs it
     * @param duration null where the plan gives none; it means nothing for an action that is not durative
     * @param agent null where the plan leaves it open
     */
    public record Step(
            String label,
            @Nullable BigDecimal time,
            @Nullable BigDecimal start,
            @Nullable BigDecimal duration,
            @Nullable String agent,
            String action,
            List<String> arguments) {
        String text() {
            return label + " " + FormulaText.list(action, arguments.stream());
        }
    }

    public static WrittenPlan of(PartialOrderPlan plan) {
        return new WrittenPlan(
                plan.steps().stream()
                        .map(step -> new Step(
                                "step " + step.id(),
                                BigDecimal.valueOf(step.time()),
                                step.slot().map(PartialOrderPlan.Slot::start).orElse(null),
                                step.slot().map(PartialOrderPlan.Slot::duration).orElse(null),
                                step.agent(),
                                step.action(),
                                step.arguments()))
                        .toList(),
                plan.orderings().stream()
                        .map(ordering -> new Ordering(ordering.before() - 1, ordering.after() - 1))
                        .toList());
    }

    /** A plan that is ordered by its times alone, or by place where it has none. All steps have a time, or none. */
    static WrittenPlan inTimeOrder(List<Step> steps) {
        Map<BigDecimal, List<Integer>> byTime = new TreeMap<>();
        for (int place = 0; place < steps.size(); place++) {
            BigDecimal time = Objects.requireNonNullElse(steps.get(place).time(), BigDecimal.valueOf(place));
            byTime.computeIfAbsent(time, unused -> new ArrayList<>()).add(place);
        }
        List<Ordering> orderings = new ArrayList<>();
        List<Integer> previous = List.of();
        for (List<Integer> together : byTime.values()) {
            for (int before : previous) {
                together.forEach(after -> orderings.add(new Ordering(before, after)));
            }
            previous = together;
        }
        return new WrittenPlan(steps, orderings);
    }
}

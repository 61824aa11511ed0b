package dev.baton.manager.plan.validation;

import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A plan's steps in one order that it allows, numbered by their place in it.
 *
 * @param order covers one step more than {@code steps}: the {@link #end()}
 */
record Schedule(List<WrittenPlan.Step> steps, PartialOrder order) {
    /** Empty if the plan's orderings form a cycle. */
    static Optional<Schedule> of(WrittenPlan plan) {
        int size = plan.steps().size();
        return PartialOrder.of(size, plan.orderings()).map(written -> {
            List<Integer> sorted = IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingInt(written::time))
                    .toList();
            int[] place = new int[size];
            List<Ordering> orderings = new ArrayList<>();
            for (int step = 0; step < size; step++) {
                place[sorted.get(step)] = step;
                orderings.add(new Ordering(step, size));
            }
            plan.orderings().forEach(old -> orderings.add(new Ordering(place[old.before()], place[old.after()])));
            return new Schedule(
                    sorted.stream().map(plan.steps()::get).toList(),
                    PartialOrder.of(size + 1, orderings).orElseThrow());
        });
    }

    /** The step that follows all others, where the goal is judged. */
    int end() {
        return steps.size();
    }

    String text(int step) {
        return steps.get(step).text();
    }
}

package dev.baton.agent.refine;

import java.util.List;
import java.util.stream.Stream;

/** A step that would undo a causal link's fluent if it came between the link's ends. */
record Threat(int step, CausalLink link) {
    boolean standsIn(StepOrder order) {
        return !order.precedes(step, link.producer()) && !order.precedes(link.consumer(), step);
    }

    /** Demotion and promotion, as far as the order allows them. */
    List<Ordering> resolutionsIn(StepOrder order) {
        return Stream.of(new Ordering(link.consumer(), step), new Ordering(step, link.producer()))
                .filter(ordering -> order.allows(ordering.before(), ordering.after()))
                .toList();
    }
}

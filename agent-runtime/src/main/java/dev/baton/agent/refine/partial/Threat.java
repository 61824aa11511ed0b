package dev.baton.agent.refine.partial;

import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.plan.Ordering;
import java.util.List;
import java.util.stream.Stream;

/** A threat (Definition 6): a step that would undo a causal link's fluent if it came between the link's ends. */
public record Threat(int step, CausalLink link) {
    public boolean standsIn(StepOrder order) {
        return !order.precedes(step, link.producer()) && !order.precedes(link.consumer(), step);
    }

    /** Demotion and promotion, as far as the order allows them. */
    public List<Ordering> resolutionsIn(StepOrder order) {
        return Stream.of(new Ordering(link.consumer(), step), new Ordering(step, link.producer()))
                .filter(ordering -> order.allows(ordering.before(), ordering.after()))
                .toList();
    }
}

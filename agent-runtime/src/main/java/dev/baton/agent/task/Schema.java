package dev.baton.agent.task;

import dev.baton.agent.language.Action;
import java.util.List;

/**
 * An action over slots and ids. Its parameters take the first slots.
 *
 * @param joined the patterns of the precondition's outer conjunction that only a reached fluent can match
 * @param rest what else the precondition asks
 */
record Schema(
        Action action,
        List<Slot> parameters,
        int slotCount,
        List<Pattern> joined,
        Condition rest,
        List<Consequence> consequences) {

    /** What the action does for each filling of {@code slots} under which the condition holds. */
    record Consequence(
            List<Slot> slots, Condition condition, List<Pattern> effects, double fixedCost, List<Pattern> costs) {}
}

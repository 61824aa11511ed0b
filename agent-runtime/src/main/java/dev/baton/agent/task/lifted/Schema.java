package dev.baton.agent.task.lifted;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Inequality;
import dev.baton.agent.language.Update;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An action, or the rule of a derived predicate, over slots and ids. Its parameters take the first slots.
 *
 * @param joined the patterns of the precondition's outer conjunction that only a reached fluent can match
 * @param rest what else the precondition asks
 * @param lasting what a durative action has besides; some of its invariant is then among the joined patterns
 * @param stratum that of a rule
 */
public record Schema(
        Action action,
        List<Slot> parameters,
        int slotCount,
        List<Pattern> joined,
        Condition rest,
        List<Consequence> consequences,
        @Nullable Lasting lasting,
        OptionalInt stratum) {

    /**
     * What the action does for each filling of {@code slots} under which the condition holds.
     *
     * @param earlier for one at the end of an action, what must also have held before the start
     */
    public record Consequence(
            List<Slot> slots,
            Condition condition,
            List<Pattern> effects,
            double fixedCost,
            List<Pattern> costs,
            List<NumberEffect> updates,
            @Nullable Condition earlier) {}

    public record NumberEffect(Update.Kind kind, Pattern target, Term amount) {}

    public record Lasting(
            Condition start,
            List<TermBound> duration,
            Condition invariant,
            Condition end,
            List<Consequence> consequences) {}

    public record TermBound(Inequality relation, Term amount) {}
}

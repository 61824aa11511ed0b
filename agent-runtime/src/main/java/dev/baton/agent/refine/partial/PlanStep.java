package dev.baton.agent.refine.partial;

import dev.baton.agent.task.Operator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A step of a partial plan, with the preconditions and effects that one agent sees.
 *
 * @param operator null unless the step is this agent's
 */
public record PlanStep(
        int weight,
        int[] preconditions,
        int[] effects,
        @Nullable Operator operator) {
    /** The initial and the final step, whose fluents the task holds. */
    static final PlanStep FICTITIOUS = new PlanStep(0, new int[0], new int[0], null);

    public IntStream fluents() {
        return IntStream.concat(IntStream.of(preconditions), IntStream.of(effects));
    }
}

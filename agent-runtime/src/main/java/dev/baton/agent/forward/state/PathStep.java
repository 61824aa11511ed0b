package dev.baton.agent.forward.state;

import dev.baton.agent.task.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A step of a sequential plan, as one agent sees it.
 *
 * @param operator null in a peer's step
 * @param knowledge what holds afterwards of the variables that it writes
 */
public record PathStep(@Nullable Operator operator, int[] knowledge) {}

package dev.baton.agent.forward.state;

import dev.baton.agent.message.NumberChange;
import dev.baton.agent.message.PathMessage.StepEffects;
import dev.baton.agent.quantity.Length;
import dev.baton.agent.task.Operator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step of a sequential plan, as one agent sees it.
 *
 * @param operator null in a peer's step
 * @param knowledge what holds afterwards of the variables that it writes
 * @param numbers what it does to numbers, each at most once
 * @param length how long it may take, if it is this agent's and begins a durative action
 */
public record PathStep(@Nullable Operator operator, int[] knowledge, List<NumberChange> numbers, Length length) {
    /** As a message says it, which leaves out the numbers that only count costs. */
    public StepEffects forPeers(int leg, int step, StateLayout layout) {
        return new StepEffects(
                leg,
                step,
                knowledge,
                numbers.stream()
                        .filter(change -> layout.numbers().tracks(change.number()))
                        .toList());
    }

    public static PathStep ofPeer(int[] knowledge, List<NumberChange> numbers) {
        return new PathStep(null, knowledge, numbers, Length.NONE);
    }
}

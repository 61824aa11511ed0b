package dev.baton.agent.task;

import dev.baton.agent.quantity.DurationRule;
import dev.baton.agent.quantity.Touch;
import dev.baton.agent.quantity.Windows;
import java.util.List;

/**
 * How an operator of a temporal task lies in time.
 *
 * @param touches those at the start come first
 */
public record Placement(Part part, List<Touch> touches, Windows windows) {
    /** What the operator stands for. */
    public sealed interface Part {}

    /** A plain action. */
    public record Plain() implements Part {}

    /** A durative action as one step. The operator itself has what the action needs beforehand and leaves behind. */
    public record Whole(Operator start, int[] invariant, Operator end, DurationRule duration) implements Part {}

    /**
     * The start of a durative action that other steps may come within.
     *
     * @param running the fluent that holds until its end
     * @param ending what its end touches
     */
    public record Start(int running, Whole action, List<Touch> ending) implements Part {
        public int[] invariant() {
            return action.invariant();
        }

        public DurationRule duration() {
            return action.duration();
        }
    }

    /** What must happen once its flag holds, and by a certain time. */
    public sealed interface Pending extends Part {
        int flag();
    }

    /** The end of a durative action. {@code held} has the variables of the invariant. */
    public record End(int flag, int[] invariant, int[] held) implements Pending {}

    /** A timed literal on a variable that states keep track of. Its flag holds while it is the next on that variable. */
    public record Timed(int flag, double time) implements Pending {}
}

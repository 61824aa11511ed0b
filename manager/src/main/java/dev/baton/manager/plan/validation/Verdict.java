package dev.baton.manager.plan.validation;

import java.math.BigDecimal;
import java.util.List;

/** What the validator makes of a plan. */
public sealed interface Verdict {
    /**
     * Every order that the plan allows is executable and reaches the goal, and unordered steps are consistent.
     *
     * @param cost the number of steps, where the task has no action costs
     * @param ipcTimes for the steps by earliest time step, times that VAL accepts; in an open world, which VAL does not
     *     read, the earliest ones
     * @param warnings each ready to print
     */
    record Valid(
            int actions,
            int timeSteps,
            List<Integer> ipcTimes,
            BigDecimal cost,
            List<PrivateGoal> privateGoals,
            List<String> warnings)
            implements Verdict {}

    record Invalid(String reason) implements Verdict {}

    /** No fault was found, but there were too many cases to try them all. */
    record Undecided(String reason) implements Verdict {}

    /** A private goal is met if it is proven to hold at the end of every order. */
    record PrivateGoal(String agent, String goal, boolean met) {}
}

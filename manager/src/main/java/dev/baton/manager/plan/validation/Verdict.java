package dev.baton.manager.plan.validation;

import java.math.BigDecimal;
import java.util.List;

/** What the validator makes of a plan. */
public sealed interface Verdict {
    /**
     * Every order that the plan allows is executable and reaches the goal, and unordered steps are consistent. In a
     * temporal task, the plan works at the times that it states.
     *
     * @param cost the number of steps, where the task has no action costs
     * @param ipcTimes for the steps by earliest time step, times that VAL accepts; in an open world, which VAL does not
     *     read, the earliest ones; beyond classical tasks, just their places
     * @param warnings each ready to print
     */
    record Valid(
            int actions,
            int timeSteps,
            List<Integer> ipcTimes,
            BigDecimal cost,
            List<PrivateGoal> privateGoals,
            List<String> warnings,
            Quality quality)
            implements Verdict {

        /** For a classical task. */
        public Valid(
                int actions,
                int timeSteps,
                List<Integer> ipcTimes,
                BigDecimal cost,
                List<PrivateGoal> privateGoals,
                List<String> warnings) {
            this(actions, timeSteps, ipcTimes, cost, privateGoals, warnings, Quality.NONE);
        }
    }

    record Invalid(String reason) implements Verdict {}

    /** No fault was found, but there were too many cases to try them all. */
    record Undecided(String reason) implements Verdict {}

    /** A private goal is met if it is proven to hold at the end of every order. */
    record PrivateGoal(String agent, String goal, boolean met) {}
}

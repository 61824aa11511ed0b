package dev.baton.spi;

import java.util.List;

/**
 * A partial plan, as one agent sees it. Every agent sees all steps and their order, but only the fluents that are its
 * own or are shared with it. Fluents are written as in the agent's files, with {@code ?} for a value that is hidden.
 */
public interface PlanView {
    /** {@return the agent whose view this is} */
    String agent();

    /** {@return the steps, in an order in which they could run} */
    List<StepView> steps();

    /** {@return how long the plan takes, if each step takes one time step and starts as early as it can} */
    int timeSteps();

    /** {@return the goals and preconditions that this agent sees, and that no step supports yet} */
    List<String> openGoals();

    /** {@return this agent's private goals that the plan does not meet, without those that are plainly out of reach} */
    List<String> unmetPrivateGoals();

    /** {@return Baton's estimate of the work that is left, where an average action counts 1} */
    double remainingWork();

    /** {@return Baton's own rating: the steps, the time steps, the work that is left and the unmet private goals} */
    double defaultUtility();
}

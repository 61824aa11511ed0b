package dev.baton.spi;

/**
 * How an agent judges the partial plans that are proposed. It votes for the one that it rates lowest.
 *
 * <p>The function orders the search and removes nothing from it, so it cannot make a plan invalid, or a task seem
 * unsolvable. Peers never get the ratings, but they do see the votes that follow from them.
 */
public interface UtilityFunction {
    /** {@return the name by which a run chooses this function, in any case} */
    String name();

    /**
     * Rates a plan, once, when it is proposed.
     *
     * <p>Keep to the scale of {@link PlanView#defaultUtility()}, on which an average action counts 1: Baton adds its own
     * corrections on that scale, as for a plan that has been refined before. A function that ignores what is left to
     * do makes the search blind.
     *
     * @param plan as this agent sees it
     * @return a finite number; lower is better
     */
    double rate(PlanView plan);
}

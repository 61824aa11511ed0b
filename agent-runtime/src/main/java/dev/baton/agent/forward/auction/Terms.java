package dev.baton.agent.forward.auction;

import dev.baton.agent.forward.search.SearchTask;

/**
 * How one auction is run.
 *
 * @param task what it starts after, and looks for
 * @param inStages whether an errand may end halfway to a goal
 * @param keepsReserves whether an errand must leave enough of each supply to fill it again
 * @param blur chance changes each price by up to this percentage
 */
public record Terms(SearchTask task, int agents, boolean inStages, boolean keepsReserves, int blur) {
    /** What a round costs grows with the square of the agents. Among more, each round must get as much done as it can. */
    private static final int CROWD = 20;

    public boolean isCrowded() {
        return agents > CROWD;
    }

    /** How many an agent makes in a round, at most. */
    int offers() {
        return isCrowded() ? 4 : 2;
    }
}

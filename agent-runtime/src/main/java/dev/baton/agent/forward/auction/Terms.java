package dev.baton.agent.forward.auction;

import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.forward.state.StateModel;
import java.util.Random;

/**
 * How one auction is run.
 *
 * @param task what it starts after, and looks for
 *
 * @param keepsReserves whether an errand must leave enough of each supply to fill it again
 * @param blur chance changes each price by up to this percentage
 */
public record Terms(SearchTask task, Tariff tariff, int agents, Style style, boolean keepsReserves, int blur) {
    /** How an errand goes about its target. */
    public enum Style {
        DIRECT,
        /** It also takes along what lies on its way and another target will need. */
        GATHERING,
        /** It may end halfway, so that the next can turn to something nearer. */
        IN_STAGES
    }

    /** What a round costs grows with the square of the agents. Among more, each round must get as much done as it can. */
    private static final int CROWD = 20;

    private static final int[] BLURS = {0, 10, 20, 40};

    /** For a first try. */
    public static Terms plain(SearchTask task, StateModel model) {
        return new Terms(
                task,
                Tariff.byMetric(model.graph().weights()),
                model.task().roster().size(),
                Style.DIRECT,
                true,
                0);
    }

    /** All agents draw the same. */
    public Terms varied(Random random) {
        return new Terms(
                task,
                tariff,
                agents,
                Style.values()[random.nextInt(Style.values().length)],
                keepsReserves,
                BLURS[random.nextInt(BLURS.length)]);
    }

    /** Lets errands use up their supplies, which the last ones of a plan can afford. */
    public Terms withoutReserves() {
        return new Terms(task, tariff, agents, style, false, blur);
    }

    Terms with(SearchTask other, Tariff scale) {
        return new Terms(other, scale, agents, style, keepsReserves, blur);
    }

    public boolean isCrowded() {
        return agents > CROWD;
    }

    /** Whether offers are accepted strictly by price. A truck then waits for a second load that is ready before it would arrive. */
    boolean isPatient() {
        return style != Style.DIRECT && tariff.tick() > 0;
    }

    /** How many an agent makes in a round, at most. */
    int offers() {
        return isCrowded() ? 4 : 2;
    }
}

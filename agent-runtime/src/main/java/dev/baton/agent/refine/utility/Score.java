package dev.baton.agent.refine.utility;

/**
 * A partial plan's utility, in two parts. Lower is better.
 *
 * @param spent on the steps that it has
 * @param ahead an estimate for those that it lacks
 */
public record Score(int spent, int ahead) {
    /** On the scale on which an action weighs 10, so one more action is worth it if it saves three time steps. */
    private static final int TIME_STEP = 4;

    public static int of(int weight, int timeSteps) {
        return weight + TIME_STEP * timeSteps;
    }

    public Score plus(int more) {
        return new Score(spent + more, ahead);
    }

    /** Of two plans that promise about the same, prefers the one that is further along. */
    public int balanced() {
        return spent + ahead + ahead / 10;
    }

    /** Cares for little but getting done. */
    public int greedy() {
        return spent + 5 * ahead;
    }

    /** What the finished plan would score if the estimate were well too high. */
    public int optimistic() {
        return spent + ahead - 3 * ahead / 10;
    }
}

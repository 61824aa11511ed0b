package dev.baton.agent.forward.heuristic;

import dev.baton.agent.graph.Weights;

/**
 * How one search trades speed for quality. The factors are percentages.
 *
 * @param pathFactor how much the weight of the path to a state counts beside its estimate: 0 is greedy search, and 100 is A*
 * @param ownWorkFactor how much an agent's own steps on that path count against going on itself, so that its peers get work too
 * @param peerFactor what a peer's work counts in the estimate, beside one's own
 * @param undoPenalty what the estimate adds for a goal that holds but will have to be undone
 * @param noise seeds a blur of the estimate that leads a search to other plans; 0 for none
 */
public record SearchSettings(
        Weights weights, int pathFactor, int ownWorkFactor, int peerFactor, int undoPenalty, long noise) {
    private static final int OWN_WORK_FACTOR = 30;
    /** With peers' work counted double, agents do what they can, and welcome what others have done. */
    private static final int PEER_FACTOR = 200;

    /** About what it takes to meet a goal again. */
    public static final int FAIR_UNDO_PENALTY = 15;
    /** Enough to put the goals in order, at the price of detours where any order would do. */
    public static final int HIGH_UNDO_PENALTY = 4 * Weights.STEP;

    /** For a first plan. */
    public static SearchSettings greedy(Weights weights) {
        return new SearchSettings(weights, 0, OWN_WORK_FACTOR, PEER_FACTOR, FAIR_UNDO_PENALTY, 0);
    }

    /** For another try at a first plan, by another way for each {@code number} from 1. */
    public static SearchSettings probe(Weights weights, int number) {
        return new SearchSettings(weights, 0, 0, PEER_FACTOR, number % 3 == 0 ? 0 : HIGH_UNDO_PENALTY, number);
    }

    /** For an auction, by another way for each {@code number} from 0. */
    public static SearchSettings auction(Weights weights, int number) {
        return new SearchSettings(weights.byCost(), 0, 0, PEER_FACTOR, HIGH_UNDO_PENALTY, number);
    }

    /** The lower, the sooner a state is taken up. */
    public int rank(int estimate, int pathWeight, long makespan) {
        return estimate + percent(pathFactor, pathWeight) + percent(pathFactor, weights.ofTime(makespan));
    }

    /** What an agent adds to the rank of its preferred steps where it has already done {@code ownWeight}. */
    public int handicap(int ownWeight) {
        return percent(ownWorkFactor, ownWeight);
    }

    public static int percent(int percentage, int amount) {
        return (int) ((long) percentage * amount / 100);
    }
}

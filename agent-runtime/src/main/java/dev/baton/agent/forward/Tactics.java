package dev.baton.agent.forward;

import dev.baton.agent.graph.Weights;

/**
 * How one search trades speed for quality. Thrift, spread and the peer factor are percentages.
 *
 * @param thrift how much the weight of the path to a state counts beside its estimate: 0 is greedy search, and 100 is A*
 * @param spread how much an agent's own steps on that path count against going on itself, so that its peers get work too
 * @param peerFactor what a peer's work counts in the estimate, beside one's own
 * @param caution what the estimate adds for a goal that holds but will have to be undone
 * @param noise seeds a blur of the estimate that leads a search to other plans; 0 for none
 */
record Tactics(Weights weights, int thrift, int spread, int peerFactor, int caution, long noise) {
    private static final int SPREAD = 30;
    /** With peers' work counted double, agents do what they can, and welcome what others have done. */
    private static final int PEER_FACTOR = 200;

    /** About what it takes to meet a goal again. */
    static final int FAIR_CAUTION = 15;
    /** Enough to put the goals in order, at the price of detours where any order would do. */
    static final int GREAT_CAUTION = 4 * Weights.STEP;

    /** For a first plan. */
    static Tactics greedy(Weights weights) {
        return new Tactics(weights, 0, SPREAD, PEER_FACTOR, FAIR_CAUTION, 0);
    }

    /** For another try at a first plan, by another way for each {@code number} from 1. */
    static Tactics probe(Weights weights, int number) {
        return new Tactics(weights, 0, 0, PEER_FACTOR, number % 3 == 0 ? 0 : GREAT_CAUTION, number);
    }

    /** The lower, the sooner a state is taken up. */
    int rank(int estimate, int pathWeight) {
        return estimate + percent(thrift, pathWeight);
    }

    /** What an agent adds to the rank of its preferred steps where it has already done {@code ownWeight}. */
    int handicap(int ownWeight) {
        return percent(spread, ownWeight);
    }

    static int percent(int percentage, int amount) {
        return (int) ((long) percentage * amount / 100);
    }
}

package dev.baton.agent.forward;

import java.util.Optional;

/**
 * What one search looks for.
 *
 * @param kept the steps that it starts after
 * @param regret it goes on until a plan leaves no more than so many private goals unmet, of all agents
 */
record Brief(Path kept, Tactics tactics, int regret, Optional<Bound> bound) {
    private static final int ANY_REGRET = Integer.MAX_VALUE;

    /**
     * The new steps of all agents may weigh no more than those that they replace, plus {@code slack}.
     *
     * @param replaced the weight of this agent's steps among those
     */
    record Bound(int replaced, int slack) {}

    /** For any plan that meets the global goal. */
    static Brief anyPlan(Model model, Tactics tactics) {
        return new Brief(Path.empty(model.layout()), tactics, ANY_REGRET, Optional.empty());
    }

    /** For a plan that meets every private goal too, or else as many as can be found. */
    static Brief privateGoals(Model model, Path kept) {
        return new Brief(kept, Tactics.greedy(model.graph().weights()), 0, Optional.empty());
    }

    boolean seeksPrivateGoals() {
        return regret != ANY_REGRET;
    }
}

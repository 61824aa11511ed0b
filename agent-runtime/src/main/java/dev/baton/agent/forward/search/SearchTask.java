package dev.baton.agent.forward.search;

import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import java.util.Optional;

/**
 * What one search looks for.
 *
 * @param kept the steps that it starts after
 * @param unmetPrivateGoals it goes on until a plan leaves no more than so many private goals unmet, of all agents
 */
public record SearchTask(StatePath kept, SearchSettings settings, int unmetPrivateGoals, Optional<Bound> bound) {
    private static final int ANY_NUMBER = Integer.MAX_VALUE;

    /**
     * The new steps of all agents may weigh no more than those that they replace, plus {@code slack}.
     *
     * @param replaced the weight of this agent's steps among those
     */
    public record Bound(int replaced, int slack) {}

    /** For any plan that meets the global goal. */
    public static SearchTask anyPlan(StateModel model, SearchSettings settings) {
        return new SearchTask(StatePath.empty(model.layout()), settings, ANY_NUMBER, Optional.empty());
    }

    /** For a plan that meets every private goal too, or else as many as can be found. */
    public static SearchTask privateGoals(StateModel model, StatePath kept) {
        return new SearchTask(kept, SearchSettings.greedy(model.graph().weights()), 0, Optional.empty());
    }

    boolean seeksPrivateGoals() {
        return unmetPrivateGoals != ANY_NUMBER;
    }
}

package dev.baton.agent.forward.search;

import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.task.Goal;
import java.util.List;
import java.util.Optional;

/**
 * What one search looks for.
 *
 * @param kept the steps that it starts after
 * @param wishes those of this agent's private goals and preferences that count
 * @param unmetPrivateGoals it goes on until a plan leaves no more than so many wishes unmet, of all agents
 */
public record SearchTask(
        TimedPath kept, SearchSettings settings, List<Goal> wishes, int unmetPrivateGoals, Optional<Bound> bound) {
    private static final int ANY_NUMBER = Integer.MAX_VALUE;

    /**
     * The new steps of all agents may weigh no more than those that they replace, plus {@code slack}.
     *
     * @param replaced the weight of this agent's steps among those
     * @param latest the longest makespan, in ticks
     */
    public record Bound(int replaced, int slack, long latest) {}

    /** For any plan that meets the global goal. */
    public static SearchTask anyPlan(StateModel model, SearchSettings settings) {
        return new SearchTask(nothing(model), settings, model.goals().wishes(), ANY_NUMBER, Optional.empty());
    }

    /** For a plan that meets every wish too, or else as many as can be found. */
    public static SearchTask privateGoals(StateModel model, TimedPath kept) {
        return new SearchTask(
                kept,
                SearchSettings.greedy(model.graph().weights()),
                model.goals().wishes(),
                0,
                Optional.empty());
    }

    /** The path of a search that keeps no step. */
    public static TimedPath nothing(StateModel model) {
        return TimedPath.untimed(StatePath.empty(model.layout()));
    }

    /** None in a search for any plan. */
    public List<Goal> soughtWishes() {
        return seeksPrivateGoals() ? wishes : List.of();
    }

    public boolean seeksPrivateGoals() {
        return unmetPrivateGoals != ANY_NUMBER;
    }
}

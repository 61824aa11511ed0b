package dev.baton.agent.forward.state;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.task.Goal;
import java.util.List;
import java.util.stream.Stream;

/** Counts the goals that a state leaves unmet, as one agent sees it. */
public final class GoalTest {
    private final StateLayout layout;
    private final List<Goal> global;
    private final List<Goal> hidden;
    private final List<Goal> privateGoals;
    private final int[] expectedMarkers;

    GoalTest(DisRpg graph, StateLayout layout) {
        this.layout = layout;
        this.global = graph.task().goals();
        this.hidden = global.stream()
                .filter(goal -> goal.options().stream()
                        .allMatch(option -> Ints.all(option, graph.task().visibility()::isPrivate)))
                .toList();
        this.privateGoals = graph.reachablePrivateGoals();
        this.expectedMarkers = Ints.filter(graph.task().markersOfPeersGoals(), layout::hasBit);
    }

    /** See {@link dev.baton.agent.task.Task#markersOfPeersGoals()}. */
    public int[] expectedMarkers() {
        return expectedMarkers;
    }

    public boolean hasExpectedMarkers(int[] state) {
        return layout.holdAll(state, expectedMarkers);
    }

    /** Conjuncts of the global goal. */
    public int unmet(int[] state) {
        return unmet(global, state);
    }

    /** Those of them that are on this agent's private variables alone. */
    public int unmetHidden(int[] state) {
        return unmet(hidden, state);
    }

    /** Private goals that are not plainly out of reach. */
    public int unmetPrivate(int[] state) {
        return unmet(privateGoals, state);
    }

    /** The global goal, and the private goals that this state meets. */
    public List<Goal> worthKeeping(int[] state) {
        return Stream.concat(global.stream(), privateGoals.stream().filter(goal -> layout.meets(state, goal)))
                .toList();
    }

    private int unmet(List<Goal> goals, int[] state) {
        int count = 0;
        for (Goal goal : goals) {
            count += layout.meets(state, goal) ? 0 : 1;
        }
        return count;
    }
}

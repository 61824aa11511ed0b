package dev.baton.agent.forward.state;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Measures.PricedGoal;
import java.util.List;
import java.util.stream.Stream;

/** Counts the goals that a state leaves unmet, as one agent sees it. */
public final class GoalTest {
    private final StateLayout layout;
    private final List<Goal> global;
    private final List<Goal> hidden;
    private final List<Goal> wishes;
    private final List<Goal> invariants;

    private final int[] expectedMarkers;

    GoalTest(DisRpg graph, StateLayout layout) {
        this.layout = layout;
        this.global = graph.task().goals();
        this.hidden = global.stream()
                .filter(goal -> goal.options().stream()
                        .allMatch(option -> Ints.all(
                                graph.task().measures().computed().inputsOf(option),
                                variable -> graph.task()
                                        .visibility()
                                        .linkedTo(variable)
                                        .isEmpty())))
                .toList();

        this.invariants = graph.task().measures().invariants();
        Stream<Goal> preferred = graph.task().measures().preferences().stream()
                .filter(preference -> preference.price() >= 0)
                .map(PricedGoal::goal);
        this.wishes = Stream.concat(graph.reachablePrivateGoals().stream(), preferred.filter(graph::reaches))
                .toList();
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

    /** The private goals and the preferences that are not plainly out of reach. */
    public List<Goal> wishes() {
        return wishes;
    }

    /** Whether the state keeps all {@code always} constraints. */
    public boolean keepsInvariants(int[] state) {
        return invariants.isEmpty() || unmet(invariants, state) == 0;
    }

    /** The global goal, and the wishes that this state meets. */
    public List<Goal> worthKeeping(int[] state) {

        return Stream.concat(global.stream(), wishes.stream().filter(goal -> layout.meets(state, goal)))
                .toList();
    }

    public int unmet(List<Goal> goals, int[] state) {
        int count = 0;
        for (Goal goal : goals) {
            count += layout.meets(state, goal) ? 0 : 1;
        }
        return count;
    }
}

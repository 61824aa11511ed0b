package dev.baton.agent.forward.state;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Task;

/** One agent's task in the terms of states: how they are packed, how they change, and which are goals. */
public record StateModel(DisRpg graph, StateLayout layout, Outcomes outcomes, Successors successors, GoalTest goals) {
    public static StateModel of(DisRpg graph) {
        StateLayout layout = new StateLayout(graph.task());
        Outcomes outcomes = new Outcomes(graph.task(), layout);
        return new StateModel(
                graph, layout, outcomes, new Successors(graph.task(), layout, outcomes), new GoalTest(graph, layout));
    }

    public Task task() {
        return graph.task();
    }

    public Measures measures() {
        return task().measures();
    }

    public int self() {
        return task().roster().self();
    }
}

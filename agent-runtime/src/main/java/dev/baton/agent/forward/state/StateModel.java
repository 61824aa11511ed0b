package dev.baton.agent.forward.state;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.task.Task;

/** One agent's task in the terms of states: how they are packed, how they change, and which are goals. */
public record StateModel(DisRpg graph, StateLayout layout, Successors successors, GoalTest goals) {
    public static StateModel of(DisRpg graph) {
        StateLayout layout = new StateLayout(graph.task());
        return new StateModel(graph, layout, new Successors(graph.task(), layout), new GoalTest(graph, layout));
    }

    public Task task() {
        return graph.task();
    }

    public int self() {
        return task().roster().self();
    }
}

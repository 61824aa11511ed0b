package dev.baton.agent.forward;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.task.Task;

/** One agent's task in the terms of states: how they are packed, how they change, and which are goals. */
record Model(DisRpg graph, StateLayout layout, Transitions transitions, GoalTest goals) {
    static Model of(DisRpg graph) {
        StateLayout layout = new StateLayout(graph.task());
        return new Model(graph, layout, new Transitions(graph.task(), layout), new GoalTest(graph, layout));
    }

    Task task() {
        return graph.task();
    }

    int self() {
        return task().roster().self();
    }
}

package dev.baton.agent.refine;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Vocabulary;

/** What one agent brings to every round: its graph, its steps and its judgement of plans. */
record Planner(
        DisRpg graph,
        Causality causality,
        Repertoire repertoire,
        Transitions transitions,
        Utility utility,
        Understudy understudy,
        boolean dropsEquals,
        Preferences preferences,
        Cancellation cancellation) {
    static Planner of(DisRpg graph, boolean dropsEquals, Preferences preferences, Cancellation cancellation) {
        Causality causality = new Causality(graph.task());
        Transitions transitions = new Transitions(graph);
        return new Planner(
                graph,
                causality,
                new Repertoire(graph, causality),
                transitions,
                new Utility(graph, causality, transitions),
                new Understudy(graph),
                // A plugged-in utility may care who acts.
                dropsEquals && preferences.utility().isEmpty(),
                preferences,
                cancellation);
    }

    Task task() {
        return graph.task();
    }

    Vocabulary vocabulary() {
        return task().vocabulary();
    }

    int self() {
        return task().roster().self();
    }
}

package dev.baton.agent.refine;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.refine.partial.Causality;
import dev.baton.agent.refine.utility.TransitionGraphs;
import dev.baton.agent.refine.utility.Utility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Task;

/** What one agent brings to every round: its graph, its steps and its judgement of plans. */
record RefineContext(
        DisRpg graph,
        Causality causality,
        OwnSteps ownSteps,
        TransitionGraphs transitions,
        Utility utility,
        MirrorAgents mirrors,
        boolean dropsEquals,
        VotingPlugIns plugIns,
        Cancellation cancellation) {
    static RefineContext of(DisRpg graph, boolean dropsEquals, VotingPlugIns plugIns, Cancellation cancellation) {
        Causality causality = new Causality(graph.task());
        TransitionGraphs transitions = new TransitionGraphs(graph);
        return new RefineContext(
                graph,
                causality,
                new OwnSteps(graph, causality),
                transitions,
                new Utility(graph, causality, transitions),
                new MirrorAgents(graph),
                // A plugged-in utility may care who acts.
                dropsEquals && plugIns.utility().isEmpty(),
                plugIns,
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

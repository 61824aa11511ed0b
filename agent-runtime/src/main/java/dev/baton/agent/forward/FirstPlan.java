package dev.baton.agent.forward;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Turn;
import java.util.function.Function;

/**
 * Looks for any plan, until there is one or no state is left. One early mistake can hold a greedy search up for hours,
 * where a slightly different one takes a second. So whenever the main search stalls, a short <em>probe</em> starts afresh
 * with a blurred estimate. The main search then goes on, for the tasks that only persistence solves.
 */
final class FirstPlan {
    /** In rounds without progress, at the least. */
    private static final int MAIN_PATIENCE = 12;

    private static final int PROBE_PATIENCE = 8;

    private final Searches searches;
    private final Weights weights;
    private final Function<Finding, Turn> afterwards;
    private int probes;

    FirstPlan(Searches searches, Function<Finding, Turn> afterwards) {
        this.searches = searches;
        this.weights = searches.model().graph().weights();
        this.afterwards = afterwards;
    }

    Turn begin() {
        return searches.open(Brief.anyPlan(searches.model(), Tactics.greedy(weights)), main -> persist(main, 0));
    }

    /** The main search gets at least as much work as the last probe took. */
    private Turn persist(JointSearch main, long probeWork) {
        return main.runUntilStalled(
                MAIN_PATIENCE,
                probeWork,
                finding -> finding instanceof Finding.Paused ? probe(main) : afterwards.apply(finding));
    }

    private Turn probe(JointSearch main) {
        return searches.open(
                Brief.anyPlan(searches.model(), Tactics.probe(weights, ++probes)),
                probe -> probe.runUntilStalled(
                        PROBE_PATIENCE,
                        0,
                        finding -> finding instanceof Finding.Paused
                                ? persist(main, probe.work())
                                : afterwards.apply(finding)));
    }
}

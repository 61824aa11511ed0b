package dev.baton.agent.forward;

import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.JointSearch;
import dev.baton.agent.forward.search.SearchFactory;
import dev.baton.agent.forward.search.SearchResult;
import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Turn;

/**
 * Looks for any plan, until there is one or no state is left. One early mistake can hold a greedy search up for hours,
 * where a slightly different one takes a second. So whenever the main search stalls, a short <em>probe</em> starts afresh
 * with a blurred estimate. The main search then goes on, for the tasks that only persistence solves.
 */
final class FirstPlan {
    /** In rounds without progress, at the least. */
    private static final int MAIN_STALLED_ROUNDS = 12;

    private static final int PROBE_STALLED_ROUNDS = 8;

    private final SearchFactory searches;
    private final Weights weights;

    private int probes;

    FirstPlan(SearchFactory searches) {
        this.searches = searches;
        this.weights = searches.model().graph().weights();
    }

    Turn<SearchResult> search() {
        return open(SearchSettings.greedy(weights)).then(main -> resume(main, 0));
    }

    /** The main search gets at least as much work as the last probe took. */
    private Turn<SearchResult> resume(JointSearch main, long probeWork) {
        return main.runUntilStalled(MAIN_STALLED_ROUNDS, probeWork)
                .then(result -> result instanceof SearchResult.Paused ? probe(main) : Turn.done(result));
    }

    private Turn<SearchResult> probe(JointSearch main) {
        return open(SearchSettings.probe(weights, ++probes))
                .then(probe -> probe.runUntilStalled(PROBE_STALLED_ROUNDS, 0)
                        .then(result -> result instanceof SearchResult.Paused
                                ? resume(main, probe.work())
                                : Turn.done(result)));
    }

    private Turn<JointSearch> open(SearchSettings settings) {
        return searches.open(SearchTask.anyPlan(searches.model(), settings));
    }
}

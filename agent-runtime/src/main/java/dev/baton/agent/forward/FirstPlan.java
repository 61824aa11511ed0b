package dev.baton.agent.forward;

import dev.baton.agent.forward.auction.Terms;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.JointSearch;
import dev.baton.agent.forward.search.SearchFactory;
import dev.baton.agent.forward.search.SearchResult;
import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Turn;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Looks for any plan, until there is one or no state is left. One early mistake can hold a greedy search up for hours,
 * where a slightly different one takes a second. So whenever the main search stalls, a short <em>probe</em> starts afresh
 * with a blurred estimate. The main search then goes on, for the tasks that only persistence solves. Beyond classical
 * planning an auction comes first, and another before each probe.
 */
final class FirstPlan {
    /** In rounds without progress, at the least. */
    private static final int MAIN_STALLED_ROUNDS = 12;

    private static final int PROBE_STALLED_ROUNDS = 8;

    private final SearchFactory searches;
    private final Auctions auctions;
    private final Weights weights;
    private final Random random = new Random(0);
    private int probes;

    FirstPlan(SearchFactory searches) {
        this.searches = searches;
        this.auctions = new Auctions(searches);
        this.weights = searches.model().graph().weights();
    }

    Turn<SearchResult> search() {
        return auctionOr(() -> open(SearchSettings.greedy(weights)).then(main -> resume(main, 0)));
    }

    /** The main search gets at least as much work as the last probe took. */
    private Turn<SearchResult> resume(JointSearch main, long probeWork) {
        return main.runUntilStalled(MAIN_STALLED_ROUNDS, probeWork).then(result -> {
            if (!(result instanceof SearchResult.Paused)) {
                return Turn.done(result);
            }
            probes++;
            return auctionOr(() -> probe(main));
        });
    }

    private Turn<SearchResult> probe(JointSearch main) {
        return open(SearchSettings.probe(weights, probes))
                .then(probe -> probe.runUntilStalled(PROBE_STALLED_ROUNDS, 0)
                        .then(result -> result instanceof SearchResult.Paused
                                ? resume(main, probe.work())
                                : Turn.done(result)));
    }

    private Turn<SearchResult> auctionOr(Supplier<Turn<SearchResult>> otherwise) {
        if (searches.model().measures().isClassical()) {
            return otherwise.get();
        }
        SearchTask task = SearchTask.anyPlan(
                searches.model(),
                SearchSettings.auction(searches.model().graph().weights(), probes));
        Terms plain = Terms.plain(task, searches.model());
        Terms terms = probes == 0 ? plain : plain.varied(random);
        return auctions.runAndSearch(terms, PROBE_STALLED_ROUNDS)
                .then(found -> found.<Turn<SearchResult>>map(Turn::done).orElseGet(otherwise));
    }

    private Turn<JointSearch> open(SearchSettings settings) {
        return searches.open(SearchTask.anyPlan(searches.model(), settings));
    }
}

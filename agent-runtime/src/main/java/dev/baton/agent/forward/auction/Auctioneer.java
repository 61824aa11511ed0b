package dev.baton.agent.forward.auction;

import dev.baton.agent.forward.search.SearchFactory;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Turn;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Opens the auctions of one task. */
public final class Auctioneer {
    private final SearchFactory searches;
    private final Map<Weights, OwnReach> reaches = new HashMap<>();

    public Auctioneer(SearchFactory searches) {
        this.searches = searches;
    }

    /** {@code isTimeUp} is asked every few rounds. */
    public Turn<Auction.Result> run(Terms terms, Supplier<Turn<Boolean>> isTimeUp) {
        StateModel model = searches.model();
        OwnReach reach =
                reaches.computeIfAbsent(terms.task().settings().weights(), weights -> new OwnReach(model, weights));
        return new Auction(
                        model,
                        searches.progress(),
                        terms,
                        new Bidder(model, terms, searches.heuristic(terms.task()), reach),
                        isTimeUp)
                .round();
    }
}

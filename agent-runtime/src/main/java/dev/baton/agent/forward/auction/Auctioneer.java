package dev.baton.agent.forward.auction;

import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.SearchFactory;
import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.Trait;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the auctions of one task. */
public final class Auctioneer {
    /** The most auctions that it holds at a time where a step can come too late, and for each errand of the first. */
    private static final int TRIES_UNDER_PRESSURE = 200;

    private static final int TRIES_FOR_AN_ERRAND = 10;

    /** Priorities and the best path are forgotten after so many, since they can hold the tries to one mistake. */
    private static final int TRIES_WITH_ONE_MEMORY = 10;

    private final SearchFactory searches;
    private final StateModel model;
    private final Priorities priorities;
    private final Map<Tariff, OwnReach> reaches = new HashMap<>();
    private final Random random = new Random(0);
    private Auction.@Nullable Result best;
    private @Nullable Tariff byTime;

    public Auctioneer(SearchFactory searches) {
        this.searches = searches;
        this.model = searches.model();
        this.priorities = new Priorities(model);
    }

    /** One auction. {@code isTimeUp} is asked every few rounds. */
    public Turn<Auction.Result> run(Terms terms, Supplier<Turn<Boolean>> isTimeUp) {
        return run(terms, new Trail(model, terms.task().kept()), isTimeUp);
    }

    /** For any plan. Where the first auction is too late for something, more follow that go by time alone. */
    public Turn<Auction.Result> runForAnyPlan(Terms terms) {
        boolean pressed = model.measures().has(Trait.DEADLINES) && !terms.isCrowded();
        return run(terms, Auctioneer::neverUp).then(first -> {
            int tries = Math.min(
                    TRIES_UNDER_PRESSURE, TRIES_FOR_AN_ERRAND * first.trail().errands());
            return pressed ? retry(terms, first, tries) : Turn.done(first);
        });
    }

    /** Half of the tries keep the first errands of the best path so far. */
    private Turn<Auction.Result> retry(Terms terms, Auction.Result last, int triesLeft) {
        Auction.Result leader = best == null || Auction.Result.BEST_FIRST.compare(last, best) <= 0 ? last : best;
        best = leader;
        if (last.isComplete() || triesLeft == 0) {
            return Turn.done(last);
        }
        priorities.learnFrom(last.trail());
        if (triesLeft % TRIES_WITH_ONE_MEMORY == 0) {
            priorities.forget();
            best = null;
        }
        Tariff tariff = byTime == null ? terms.tariff().byTime(last.makespan()) : byTime;
        byTime = tariff;
        Terms next = terms.varied(random)
                .with(SearchTask.anyPlan(model, SearchSettings.auction(tariff.weights(), random.nextInt())), tariff);
        int keep = random.nextBoolean() ? random.nextInt(leader.trail().errands() + 1) : 0;
        return run(next, leader.trail().upTo(keep), Auctioneer::neverUp)
                .then(result -> retry(terms, result, triesLeft - 1));
    }

    private Turn<Auction.Result> run(Terms terms, Trail trail, Supplier<Turn<Boolean>> isTimeUp) {
        OwnReach reach = reaches.computeIfAbsent(terms.tariff(), tariff -> new OwnReach(model, tariff));
        Bidder bidder = new Bidder(model, terms, trail, searches.heuristic(terms.task()), reach, priorities);
        return new Auction(model, searches.progress(), terms, trail, bidder, isTimeUp).round();
    }

    private static Turn<Boolean> neverUp() {
        return Turn.done(false);
    }
}

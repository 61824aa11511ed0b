package dev.baton.agent.forward;

import dev.baton.agent.forward.auction.Auction;
import dev.baton.agent.forward.auction.Auctioneer;
import dev.baton.agent.forward.auction.Terms;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.SearchFactory;
import dev.baton.agent.forward.search.SearchResult.Solved;
import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.forward.time.Scheduling;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.message.ConfirmationMessage;
import dev.baton.agent.message.ConfirmationMessage.Answer;
import dev.baton.agent.message.ConfirmationMessage.Confirmed;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.Trait;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Gets a plan out of an auction, with a short search for the rest where that gets stuck. */
final class Auctions {
    private final SearchFactory searches;
    private final StateModel model;
    private final Auctioneer auctioneer;

    Auctions(SearchFactory searches) {
        this.searches = searches;
        this.model = searches.model();
        this.auctioneer = new Auctioneer(searches);
    }

    /** For any plan. The search is given up after so many rounds without progress. */
    Turn<Optional<Solved>> runAndSearch(Terms terms, int stalledRounds) {
        return auctioneer
                .runForAnyPlan(terms)
                .then(result -> result.isStuck()
                        ? searchOn(result.path(), terms.task(), stalledRounds)
                        : confirm(result, terms.task()));
    }

    /** The auction alone, which asks now and then whether the time for it is up. */
    Turn<Optional<Solved>> run(Terms terms, Supplier<Turn<Boolean>> isTimeUp) {
        return auctioneer.run(terms, isTimeUp).then(result -> confirm(result, terms.task()));
    }

    private Turn<Optional<Solved>> confirm(Auction.Result result, SearchTask task) {
        if (!result.isComplete()) {
            return Turn.done(Optional.empty());
        }
        StatePath path = result.path();
        Turn<Boolean> holds =
                model.measures().needsCheckOfEachStep() || model.measures().has(Trait.DEADLINES)
                        ? Scheduling.ofPlan(model, path).map(Optional::isPresent)
                        : Turn.done(true);
        Answer own = new Confirmed(model.goals().unmet(task.wishes(), path.finalState()));
        return holds.then(valid -> valid
                ? Turn.exchange(new ConfirmationMessage(List.of(own)))
                        .map(inbox -> Optional.of(new Solved(
                                path,
                                ConfirmationMessage.tally(inbox.messages(), 0).orElseThrow())))
                : Turn.done(Optional.empty()));
    }

    private Turn<Optional<Solved>> searchOn(StatePath path, SearchTask task, int stalledRounds) {
        return Scheduling.ofBeginning(model, path)
                .then(timed ->
                        timed.isPresent() ? searchOn(timed.get(), task, stalledRounds) : Turn.done(Optional.empty()));
    }

    private Turn<Optional<Solved>> searchOn(TimedPath kept, SearchTask task, int stalledRounds) {
        SearchSettings settings = SearchSettings.probe(
                model.graph().weights(), (int) task.settings().noise());
        return searches.open(new SearchTask(kept, settings, task.wishes(), task.unmetPrivateGoals(), Optional.empty()))
                .then(search -> search.runUntilStalled(stalledRounds, 0))
                .map(result -> result instanceof Solved solved ? Optional.of(solved) : Optional.empty());
    }
}

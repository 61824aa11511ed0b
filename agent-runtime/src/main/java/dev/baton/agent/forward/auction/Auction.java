package dev.baton.agent.forward.auction;

import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.message.BidsMessage;
import dev.baton.agent.message.NeedsMessage;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.quantity.Ticks;
import java.util.List;
import java.util.function.Supplier;

/** The rounds of one auction. In each, every agent makes its offers, and all of them add the same winners to the path. */
public final class Auction {

    /** It gives up after so many rounds in which neither the estimates nor the unmet goals have fallen. */
    private static final int MOST_STALLED_ROUNDS = 12;

    private static final int ROUNDS_BETWEEN_TIME_CHECKS = 4;

    /** How it ends. All agents find the same. */
    public sealed interface Result {
        /** The path meets the global goal, though only a schedule can show that it keeps all constraints. */
        record Complete(StatePath path) implements Result {}

        /** No one has more to offer, but search may find a way on. */
        record Stuck(StatePath path) implements Result {}

        record Failed() implements Result {}
    }

    private final StateModel model;
    private final AgentProgress progress;
    private final Terms terms;
    private final Bidder bidder;
    private final Supplier<Turn<Boolean>> isTimeUp;
    private long leastEstimate = Long.MAX_VALUE;
    private long leastUnmet = Long.MAX_VALUE;
    private int stalled;

    Auction(StateModel model, AgentProgress progress, Terms terms, Bidder bidder, Supplier<Turn<Boolean>> isTimeUp) {
        this.isTimeUp = isTimeUp;
        this.model = model;
        this.progress = progress;
        this.terms = terms;
        this.bidder = bidder;
    }

    Turn<Result> round() {
        progress.nextRound();
        NeedsMessage own = bidder.needs();
        own.estimate().ifPresent(estimate -> progress.noteEstimate(estimate / Weights.STEP));
        return Turn.exchange(own).then(this::bid);
    }

    private Turn<Result> bid(Inbox<NeedsMessage> inbox) {
        long latest = terms.task().bound().map(SearchTask.Bound::latest).orElse(Ticks.NEVER);
        if (inbox.any(message -> message.estimate().isEmpty()) || bidder.makespan() > latest) {
            return Turn.done(new Result.Failed());
        }
        long estimate = inbox.stream()
                .mapToLong(message -> message.estimate().orElseThrow())
                .sum();
        long unmet = inbox.stream().mapToLong(NeedsMessage::unmet).sum();
        stalled = estimate < leastEstimate || unmet < leastUnmet ? 0 : stalled + 1;
        leastUnmet = Math.min(leastUnmet, unmet);
        leastEstimate = Math.min(leastEstimate, estimate);
        Supplier<Turn<Result>> end =
                () -> Turn.done(unmet == 0 ? new Result.Complete(bidder.path()) : new Result.Stuck(bidder.path()));
        if (stalled > MOST_STALLED_ROUNDS || (unmet == 0 && !terms.task().seeksPrivateGoals())) {
            return end.get();
        }
        BidsMessage own = bidder.bid(inbox);
        progress.countExpansions(bidder.evaluations());
        return Turn.exchange(own).then(bids -> {
            List<Award> awards = Award.among(bids, model.task().vocabulary(), !terms.isCrowded());
            awards.forEach(award -> bidder.follow(award.agent(), award.item(), award.offer()));
            return awards.isEmpty() ? end.get() : nextRound();
        });
    }

    private Turn<Result> nextRound() {
        return progress.round() % ROUNDS_BETWEEN_TIME_CHECKS != 0
                ? round()
                : isTimeUp.get().then(up -> up ? Turn.done(new Result.Failed()) : round());
    }
}

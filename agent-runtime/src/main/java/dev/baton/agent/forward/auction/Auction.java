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
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The rounds of one auction. In each, the agents say what they wait for, make their offers, and add the same winners to
 * the path.
 */
public final class Auction {
    /** It gives up after so many rounds in which neither an agent's estimate nor the number of unmet goals has fallen. */
    private static final int MOST_STALLED_ROUNDS = 12;

    private static final int ROUNDS_BETWEEN_TIME_CHECKS = 4;

    /** Where it has ended. All agents find the same. */
    public static final class Result {
        static final Comparator<Result> BEST_FIRST =
                Comparator.comparingInt(Result::shortfall).thenComparingLong(Result::makespan);

        private final Trail trail;
        private final int unmet;
        private final int missed;
        private final boolean spoilt;

        private Result(Trail trail, Inbox<NeedsMessage> last, boolean spoilt) {
            this.trail = trail;
            this.unmet = last.stream().mapToInt(NeedsMessage::unmet).sum();
            this.missed = last.stream().mapToInt(NeedsMessage::missed).sum();
            this.spoilt = spoilt || missed > 0;
        }

        public StatePath path() {
            return trail.path();
        }

        /** Whether the path meets the global goal. Only a schedule can show that it also keeps all constraints. */
        public boolean isComplete() {
            return unmet == 0 && !spoilt;
        }

        /** Whether no one has more to offer, but search may find a way on. */
        public boolean isStuck() {
            return unmet > 0 && !spoilt && trail.errands() > 0;
        }

        Trail trail() {
            return trail;
        }

        int shortfall() {
            return unmet + missed;
        }

        long makespan() {
            return trail.timeline().makespan();
        }
    }

    private final StateModel model;
    private final AgentProgress progress;
    private final Terms terms;
    private final Trail trail;
    private final Bidder bidder;
    private final Supplier<Turn<Boolean>> isTimeUp;
    private final int[] leastEstimates;
    private int leastUnmet = Integer.MAX_VALUE;
    private int stalled;

    Auction(
            StateModel model,
            AgentProgress progress,
            Terms terms,
            Trail trail,
            Bidder bidder,
            Supplier<Turn<Boolean>> isTimeUp) {
        this.model = model;
        this.progress = progress;
        this.terms = terms;
        this.trail = trail;
        this.bidder = bidder;
        this.isTimeUp = isTimeUp;
        this.leastEstimates = new int[terms.agents()];
        Arrays.fill(leastEstimates, Integer.MAX_VALUE);
    }

    Turn<Result> round() {
        progress.nextRound();
        NeedsMessage own = bidder.needs();
        own.estimate().ifPresent(estimate -> progress.noteEstimate(estimate / Weights.STEP));
        return Turn.exchange(own).then(needs -> {
            long latest = terms.task().bound().map(SearchTask.Bound::latest).orElse(Ticks.NEVER);
            if (needs.any(message -> message.estimate().isEmpty())
                    || trail.timeline().makespan() > latest) {
                return Turn.done(new Result(trail, needs, true));
            }
            stalled = isCloser(needs) ? 0 : stalled + 1;
            boolean done =
                    needs.all(message -> message.unmet() == 0) && !terms.task().seeksPrivateGoals();
            return done || stalled > MOST_STALLED_ROUNDS ? Turn.done(new Result(trail, needs, false)) : bid(needs);
        });
    }

    private Turn<Result> bid(Inbox<NeedsMessage> needs) {
        BidsMessage own = bidder.bid(needs);
        progress.countExpansions(bidder.evaluations());
        return Turn.exchange(own).then(bids -> {
            List<Award> awards = Award.among(bids, model.task().vocabulary(), !terms.isCrowded());
            if (awards.isEmpty()) {
                return Turn.done(new Result(trail, needs, false));
            }
            awards.forEach(award -> trail.add(bidder.errandOf(award)));
            Turn<Boolean> over = progress.round() % ROUNDS_BETWEEN_TIME_CHECKS == 0 ? isTimeUp.get() : Turn.done(false);
            return over.then(up -> up ? Turn.done(new Result(trail, needs, true)) : round());
        });
    }

    private boolean isCloser(Inbox<NeedsMessage> needs) {
        int unmet = needs.stream().mapToInt(NeedsMessage::unmet).sum();
        boolean closer = unmet < leastUnmet;
        leastUnmet = Math.min(leastUnmet, unmet);
        for (int agent = 0; agent < leastEstimates.length; agent++) {
            int estimate = needs.from(agent).estimate().orElseThrow();
            closer |= estimate < leastEstimates[agent];
            leastEstimates[agent] = Math.min(leastEstimates[agent], estimate);
        }
        return closer;
    }
}

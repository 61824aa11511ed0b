package dev.baton.agent.forward;

import dev.baton.agent.forward.finish.Finishing;
import dev.baton.agent.forward.search.JointSearch;
import dev.baton.agent.forward.search.SearchFactory;
import dev.baton.agent.forward.search.SearchResult;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.message.TimeCheckMessage;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.ImprovementLimit;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cheaper, then shorter, plan in many short searches, and always has the best so far to hand in. Each plan
 * that they find is pruned, lifted and reviewed like a first one.
 */
final class Improvement {
    /** Once no lighter plan is left, the agents stop after so many searches without a gain. */
    private static final int MOST_FRUITLESS_SEARCHES = 40;

    private static final int ROUNDS_BETWEEN_TIME_CHECKS = 4;

    private final SearchFactory searches;
    private final Auctions auctions;
    private final StateModel model;
    private final ImprovementLimit limit;
    private final Revisions revisions;
    private PlanPart best;
    private @Nullable TimedPath bestPath;
    private PlanQuality bestQuality;
    private int fruitless;

    private Improvement(
            SearchFactory searches, ImprovementLimit limit, long seed, PlanPart first, PlanQuality quality) {
        this.searches = searches;
        this.auctions = new Auctions(searches);
        this.model = searches.model();
        this.limit = limit;
        this.revisions = new Revisions(model, seed, searches.progress().round());
        this.best = first;
        this.bestQuality = quality;
    }

    /** The best plan, and the path behind it if forward search found that. */
    record Result(Conclusion conclusion, @Nullable TimedPath path) {}

    /** {@code path} is the one behind the first plan, if forward search found that. */
    static Turn<Result> run(
            SearchFactory searches, ImprovementLimit limit, long seed, PlanPart first, @Nullable TimedPath path) {
        return PlanQuality.agreeOn(first, searches.model().graph()).then(quality -> {
            Improvement improvement = new Improvement(searches, limit, seed, first, quality);
            if (path != null) {
                improvement.bestPath = path;
                improvement.revisions.offer(path, quality);
            }
            return improvement.revise().map(conclusion -> new Result(conclusion, improvement.bestPath));
        });
    }

    private Turn<Conclusion> revise() {
        if ((bestQuality.steps() == 0 && model.measures().isClassical())
                || (revisions.isLightest() && fruitless >= MOST_FRUITLESS_SEARCHES)) {
            return handInBest();
        }
        fruitless++;
        return isTimeUp().then(up -> up ? handInBest() : open(revisions.next(bestQuality.unmetPrivateGoals())));
    }

    private Turn<Conclusion> open(Revisions.Revision revision) {
        if (revision.terms().isPresent()) {
            return auctions.run(revision.terms().get(), this::isTimeUp)
                    .then(found -> found.map(this::finish).orElseGet(this::revise));
        }
        return searches.open(revision.searchTask()).then(search -> pursue(search, revision, revision.rounds()));
    }

    private Turn<Conclusion> pursue(JointSearch search, Revisions.Revision revision, int roundsLeft) {
        int rounds = Math.min(roundsLeft, ROUNDS_BETWEEN_TIME_CHECKS);
        return search.runFor(rounds).then(result -> {
            if (result instanceof SearchResult.Solved solved) {
                return finish(solved);
            } else if (result instanceof SearchResult.Paused && rounds < roundsLeft) {
                return isTimeUp().then(up -> up ? handInBest() : pursue(search, revision, roundsLeft - rounds));
            }
            revisions.noteFailure(revision, result instanceof SearchResult.Exhausted);
            return revise();
        });
    }

    private Turn<Conclusion> finish(SearchResult.Solved solved) {
        return Finishing.finish(model, solved.path(), Strategy.FORWARD)
                .then(finished -> finished.conclusion()
                        .plan()
                        .map(part -> rate(finished.timed(), part))
                        .orElse(Turn.done(finished.conclusion())));
    }

    private Turn<Conclusion> rate(TimedPath path, PlanPart part) {
        return PlanQuality.agreeOn(part, model.graph()).then(quality -> {
            revisions.offer(path, quality);
            if (PlanQuality.BEST_FIRST.compare(quality, bestQuality) < 0) {
                best = part;
                bestPath = path;
                bestQuality = quality;
                fruitless = 0;
            }
            return revise();
        });
    }

    /** Agent 0 decides for all. */
    private Turn<Boolean> isTimeUp() {
        boolean over = model.self() == 0 && limit.isOver(searches.progress().round());
        return Turn.exchange(new TimeCheckMessage(over)).map(inbox -> inbox.any(TimeCheckMessage::over));
    }

    private Turn<Conclusion> handInBest() {
        return Turn.done(Conclusion.solved(best));
    }
}

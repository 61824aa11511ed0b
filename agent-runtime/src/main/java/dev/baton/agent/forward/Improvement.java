package dev.baton.agent.forward;

import dev.baton.agent.protocol.Extension;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.Performative;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Recess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cheaper, then shorter, plan in many short searches, and always has the best so far to hand in. Each plan
 * that they find is pruned, lifted and reviewed like a first one.
 */
final class Improvement {
    /** Once no lighter plan is left, the agents stop after so many searches without a gain. */
    private static final int PATIENCE = 40;

    private static final int ROUNDS_BETWEEN_RECESSES = 4;

    private final Searches searches;
    private final Model model;
    private final Extension extension;
    private final Revisions revisions;
    private PlanPart best;
    private Merit bestMerit;
    private int fruitless;

    private Improvement(Searches searches, Extension extension, long seed, PlanPart first, Merit merit) {
        this.searches = searches;
        this.model = searches.model();
        this.extension = extension;
        this.revisions = new Revisions(model, seed, searches.progress().round());
        this.best = first;
        this.bestMerit = merit;
    }

    /** {@code path} is the one behind the first plan, if forward search found that. */
    static Turn begin(Searches searches, Extension extension, long seed, PlanPart first, @Nullable Path path) {
        return Merit.agreeOn(first, searches.model().graph(), merit -> {
            Improvement improvement = new Improvement(searches, extension, seed, first, merit);
            if (path != null) {
                improvement.revisions.offer(path, merit);
            }
            return improvement.revise();
        });
    }

    private Turn revise() {
        if (bestMerit.steps() == 0 || (revisions.isLightest() && fruitless >= PATIENCE)) {
            return Turn.solved(best);
        }
        fruitless++;
        return recess(() -> {
            Revisions.Revision revision = revisions.next(bestMerit.regret());
            return searches.open(revision.brief(), search -> pursue(search, revision, revision.rounds()));
        });
    }

    private Turn pursue(JointSearch search, Revisions.Revision revision, int roundsLeft) {
        int rounds = Math.min(roundsLeft, ROUNDS_BETWEEN_RECESSES);
        return search.runFor(rounds, finding -> {
            if (finding instanceof Finding.Solved solved) {
                return new Pruning(model, solved.path(), this::lift).begin();
            }
            if (finding instanceof Finding.Paused && rounds < roundsLeft) {
                return recess(() -> pursue(search, revision, roundsLeft - rounds));
            }
            revisions.noteFailure(revision, finding instanceof Finding.Exhausted);
            return revise();
        });
    }

    /** Hands in the best plan if agent 0 says that the time is over. */
    private Turn recess(Supplier<Turn> otherwise) {
        boolean over = model.self() == 0 && extension.isOver(searches.progress().round());
        return new Message(Performative.INFORM, new Recess(over))
                .then(inbox -> inbox.any(Recess.class, Recess::getOver) ? Turn.solved(best) : otherwise.get());
    }

    private Turn lift(Path path) {
        return Lifting.lift(model, path)
                .andThen(done -> done.result() instanceof PlanPart part ? rate(path, part) : done);
    }

    private Turn rate(Path path, PlanPart part) {
        return Merit.agreeOn(part, model.graph(), merit -> {
            revisions.offer(path, merit);
            if (Merit.BEST_FIRST.compare(merit, bestMerit) < 0) {
                best = part;
                bestMerit = merit;
                fruitless = 0;
            }
            return revise();
        });
    }
}

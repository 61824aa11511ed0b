package dev.baton.agent.forward;

import dev.baton.agent.forward.auction.Terms;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Measures.PricedGoal;
import dev.baton.schema.Trait;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Thinks up searches for a better plan. Most keep part of the latest good one: they cut out a few steps with all that
 * follows them in the partial order, and replace those. Some start afresh. Every agent draws the same random numbers, so
 * the agents need not discuss what to try.
 */
final class Revisions {
    /** It is tried by a search of so many rounds, or by an auction if it has terms for one. */
    record Revision(SearchTask searchTask, int rounds, Optional<Terms> terms) {}

    private record Draft(TimedPath timed, PlanQuality quality) {}

    private static final int[] PATH_FACTORS = {0, 25, 50, 75, 100};
    private static final int[] OWN_WORK_FACTORS = {0, 0, 15, 30};
    private static final int[] PEER_FACTORS = {100, 110, 150, 200};
    private static final int[] UNDO_PENALTIES = {0, SearchSettings.FAIR_UNDO_PENALTY, SearchSettings.HIGH_UNDO_PENALTY};
    /** From this pathFactor on, a fresh search looks only at paths that are lighter than the draft. */
    private static final int STRICT_PATH_FACTOR = 50;
    /** Others may be heavier by this percentage, since pruning often takes that much off. */
    private static final int SLACK = 20;

    /** The chances, in percent, that a revision seeks a preference that has a price. */
    private static final int[] CHANCES_TO_SEEK = {0, 50, 80, 100};

    /** A search takes longer than an auction, so it is tried less often for the same gains. */
    private static final double SEARCH_SHARE = 0.3;

    private static final int AFRESH_EVERY = 6;
    private static final int MOST_CUTS = 3;
    private static final int LEAST_ROUNDS = 6;
    /** Shared among the agents. It keeps the memory of a search small, however long they go on improving. */
    private static final int MOST_ROUNDS = 1024;

    private final StateModel model;
    private final Weights weights;
    private final Random random;
    private @Nullable Draft draft;
    private int roundsAfresh;
    private int count;

    private final SuccessRate searches = new SuccessRate();
    private final SuccessRate auctions = new SuccessRate();
    private SuccessRate latest = searches;
    private boolean lightest;

    /** {@code roundsSoFar} is what the first plan took. */
    Revisions(StateModel model, long seed, int roundsSoFar) {
        this.model = model;
        this.weights = model.graph().weights().byCost();
        this.random = new Random(seed);
        this.roundsAfresh = capped(Math.max(2 * LEAST_ROUNDS, roundsSoFar));
    }

    /** Makes a plan the one to revise, unless it is worse than that. */
    void offer(TimedPath path, PlanQuality quality) {
        if (draft != null && quality.cost() < draft.quality().cost()) {
            latest.noteGain();
        }
        if (draft == null || PlanQuality.BEST_FIRST.compare(quality, draft.quality()) <= 0) {
            draft = new Draft(path, quality);
        }
    }

    /** A search for a plan that leaves at most {@code unmetPrivateGoals} private goals unmet. */
    Revision next(int unmetPrivateGoals) {
        TimedPath empty = SearchTask.nothing(model);
        Draft current = draft;
        if (current == null || current.quality().steps() == 0) {
            return new Revision(
                    new SearchTask(empty, settings(0), wishes(), unmetPrivateGoals, Optional.empty()),
                    roundsAfresh,
                    Optional.empty());
        }
        SearchSettings settings = settings(pick(PATH_FACTORS));
        boolean afresh = count++ % AFRESH_EVERY == 0 && !lightest;
        TimedPath kept = afresh ? empty : cut(current);
        int whole = current.timed().path().size();
        int cutOut = whole - kept.path().size();
        boolean strict = afresh
                && settings.pathFactor() >= STRICT_PATH_FACTOR
                && weights.timeRate() * current.timed().makespan() == 0;
        SearchTask.Bound bound = new SearchTask.Bound(
                current.timed().path().ownWeight(weights) - kept.path().ownWeight(weights),
                strict
                        ? -1
                        : Weights.STEP * (1 + SearchSettings.percent(SLACK, cutOut))
                                + weights.ofTime(current.timed().makespan()),
                latestWorthTrying(current));
        // Meeting a preference may be worth any weight.
        Optional<SearchTask.Bound> bounded =
                Optional.of(bound).filter(unused -> !model.measures().has(Trait.PREFERENCES));
        SearchTask task = new SearchTask(kept, settings, wishes(), unmetPrivateGoals, bounded);
        return new Revision(
                task, afresh ? roundsAfresh : LEAST_ROUNDS + roundsAfresh * cutOut / (2 * whole), terms(task));
    }

    /** Learns from a search that found no plan: it was {@code exhaustive}, or had too few rounds. */
    void noteFailure(Revision revision, boolean exhaustive) {
        if (revision.searchTask().kept().path().size() == 0) {
            lightest |= exhaustive
                    && (revision.searchTask().bound().isPresent()
                            || model.measures().isClassical());
            roundsAfresh = capped(roundsAfresh + roundsAfresh / 4);
        }
    }

    /** Whether a fresh search has run out of states that are lighter than the draft. */
    boolean isLightest() {
        return lightest;
    }

    /** Where time is all that counts, no longer plan can be better. */
    private long latestWorthTrying(Draft current) {
        long makespan = current.timed().makespan();
        double restOfCost = current.quality().cost() - weights.timeRate() * Ticks.inUnits(makespan);
        return makespan > 0 && weights.timeRate() > 0 && Math.abs(restOfCost) < weights.timeRate() / Ticks.PER_UNIT
                ? makespan
                : Ticks.NEVER;
    }

    /** Beyond classical planning, an auction or a search is drawn by how often each has brought a gain. */
    private Optional<Terms> terms(SearchTask task) {
        if (model.measures().isClassical()) {
            return Optional.empty();
        }
        Terms terms = Terms.plain(task, model).varied(random);
        terms = random.nextInt(3) == 0 ? terms.withoutReserves() : terms;
        double bySearch = searches.times(terms.isCrowded() ? 0 : SEARCH_SHARE);
        boolean bids = random.nextDouble() * (bySearch + auctions.times(1)) >= bySearch;
        latest = bids ? auctions : searches;
        latest.noteTry();
        return bids ? Optional.of(terms) : Optional.empty();
    }

    /** Agents that have a preference in common draw the same for it. */
    private List<Goal> wishes() {
        if (!model.measures().has(Trait.PREFERENCES)) {
            return model.goals().wishes();
        }
        int chance = pick(CHANCES_TO_SEEK);
        long seed = random.nextLong();
        List<Goal> waived = model.measures().preferences().stream()
                .filter(preference -> new SplittableRandom(seed + preference.key()).nextInt(100) >= chance)
                .map(PricedGoal::goal)
                .toList();
        return model.goals().wishes().stream()
                .filter(wish -> !waived.contains(wish))
                .toList();
    }

    private SearchSettings settings(int pathFactor) {
        return new SearchSettings(
                weights,
                pathFactor,
                pick(OWN_WORK_FACTORS),
                pick(PEER_FACTORS),
                pick(UNDO_PENALTIES),
                random.nextBoolean() ? 0 : random.nextInt());
    }

    /** What is left has all its predecessors, so it can still be taken in its order. */
    private TimedPath cut(Draft current) {
        PlanQuality quality = current.quality();
        BitSet out = new BitSet();
        for (int cuts = 1 + random.nextInt(MOST_CUTS); cuts > 0; cuts--) {
            out.set(random.nextInt(quality.steps()));
        }
        if (quality.lastStep() >= 0) {
            // A plan ends no sooner unless its last step goes.
            int[] leading = IntStream.concat(
                            quality.order().before(quality.lastStep()).stream(), IntStream.of(quality.lastStep()))
                    .toArray();
            out.set(pick(leading));
        }
        for (int known = 0; known < out.cardinality(); ) {
            known = out.cardinality();
            Arrays.stream(current.timed().stepsAfterTimedLiteral(out).toArray()).forEach(out::set);
            quality.addFollowers(out);
        }
        return current.timed().without(out, model.outcomes());
    }

    private int capped(int rounds) {
        return Math.min(
                rounds,
                Math.max(2 * LEAST_ROUNDS, MOST_ROUNDS / model.task().roster().size()));
    }

    private int pick(int[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}

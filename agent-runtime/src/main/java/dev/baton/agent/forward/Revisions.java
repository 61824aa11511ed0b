package dev.baton.agent.forward;

import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.quantity.Ticks;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Thinks up searches for a better plan. Most keep part of the latest good one: they cut out a few steps with all that
 * follows them in the partial order, and replace those. Some start afresh. Every agent draws the same random numbers, so
 * the agents need not discuss what to try.
 */
final class Revisions {
    record Revision(SearchTask searchTask, int rounds) {}

    private record Draft(StatePath path, PlanQuality quality) {}

    private static final int[] PATH_FACTORS = {0, 25, 50, 75, 100};
    private static final int[] OWN_WORK_FACTORS = {0, 0, 15, 30};
    private static final int[] PEER_FACTORS = {100, 110, 150, 200};
    private static final int[] UNDO_PENALTIES = {0, SearchSettings.FAIR_UNDO_PENALTY, SearchSettings.HIGH_UNDO_PENALTY};
    /** From this pathFactor on, a fresh search looks only at paths that are lighter than the draft. */
    private static final int STRICT_PATH_FACTOR = 50;
    /** Others may be heavier by this percentage, since pruning often takes that much off. */
    private static final int SLACK = 20;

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
    private boolean lightest;

    /** {@code roundsSoFar} is what the first plan took. */
    Revisions(StateModel model, long seed, int roundsSoFar) {
        this.model = model;
        this.weights = model.graph().weights().byCost();
        this.random = new Random(seed);
        this.roundsAfresh = capped(Math.max(2 * LEAST_ROUNDS, roundsSoFar));
    }

    /** Makes a plan the one to revise, unless it is worse than that. */
    void offer(StatePath path, PlanQuality quality) {
        if (draft == null || PlanQuality.BEST_FIRST.compare(quality, draft.quality()) <= 0) {
            draft = new Draft(path, quality);
        }
    }

    /** A search for a plan that leaves at most {@code unmetPrivateGoals} private goals unmet. */
    Revision next(int unmetPrivateGoals) {
        StatePath empty = StatePath.empty(model.layout());
        Draft current = draft;
        if (current == null || current.path().size() == 0) {
            return new Revision(
                    new SearchTask(
                            TimedPath.untimed(empty),
                            settings(0),
                            model.goals().wishes(),
                            unmetPrivateGoals,
                            Optional.empty()),
                    roundsAfresh);
        }
        SearchSettings settings = settings(pick(PATH_FACTORS));
        boolean afresh = count++ % AFRESH_EVERY == 0 && !lightest;
        StatePath kept = afresh ? empty : cut(current);
        int whole = current.path().size();
        int cutOut = whole - kept.size();
        SearchTask.Bound bound = new SearchTask.Bound(
                current.path().ownWeight(weights) - kept.ownWeight(weights),
                afresh && settings.pathFactor() >= STRICT_PATH_FACTOR
                        ? -1
                        : Weights.STEP * (1 + SearchSettings.percent(SLACK, cutOut)),
                Ticks.NEVER);
        return new Revision(
                new SearchTask(
                        TimedPath.untimed(kept),
                        settings,
                        model.goals().wishes(),
                        unmetPrivateGoals,
                        Optional.of(bound)),
                afresh ? roundsAfresh : LEAST_ROUNDS + roundsAfresh * cutOut / (2 * whole));
    }

    /** Learns from a search that found no plan: it was {@code exhaustive}, or had too few rounds. */
    void noteFailure(Revision revision, boolean exhaustive) {
        if (revision.searchTask().kept().path().size() == 0) {
            lightest |= exhaustive;
            roundsAfresh = capped(roundsAfresh + roundsAfresh / 4);
        }
    }

    /** Whether a fresh search has run out of states that are lighter than the draft. */
    boolean isLightest() {
        return lightest;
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
    private StatePath cut(Draft current) {
        int size = current.path().size();
        BitSet out = new BitSet();
        for (int cuts = 1 + random.nextInt(MOST_CUTS); cuts > 0; cuts--) {
            int first = random.nextInt(size);
            IntStream.range(first, size)
                    .filter(step -> step == first || current.quality().order().precedes(first, step))
                    .forEach(out::set);
        }
        return current.path().without(out, model.outcomes());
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

package dev.baton.agent.forward;

import dev.baton.agent.graph.Weights;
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
    record Revision(Brief brief, int rounds) {}

    private record Draft(Path path, Merit merit) {}

    private static final int[] THRIFTS = {0, 25, 50, 75, 100};
    private static final int[] SPREADS = {0, 0, 15, 30};
    private static final int[] PEER_FACTORS = {100, 110, 150, 200};
    private static final int[] CAUTIONS = {0, Tactics.FAIR_CAUTION, Tactics.GREAT_CAUTION};
    /** From this thrift on, a fresh search looks only at paths that are lighter than the draft. */
    private static final int STRICT_THRIFT = 50;
    /** Others may be heavier by this percentage, since pruning often takes that much off. */
    private static final int SLACK = 20;

    private static final int AFRESH_EVERY = 6;
    private static final int MOST_CUTS = 3;
    private static final int LEAST_ROUNDS = 6;
    /** Shared among the agents. It keeps the memory of a search small, however long they go on improving. */
    private static final int MOST_ROUNDS = 1024;

    private final Model model;
    private final Weights weights;
    private final Random random;
    private @Nullable Draft draft;
    private int roundsAfresh;
    private int count;
    private boolean lightest;

    /** {@code roundsSoFar} is what the first plan took. */
    Revisions(Model model, long seed, int roundsSoFar) {
        this.model = model;
        this.weights = model.graph().weights().byCost();
        this.random = new Random(seed);
        this.roundsAfresh = capped(Math.max(2 * LEAST_ROUNDS, roundsSoFar));
    }

    /** Makes a plan the one to revise, unless it is worse than that. */
    void offer(Path path, Merit merit) {
        if (draft == null || Merit.BEST_FIRST.compare(merit, draft.merit()) <= 0) {
            draft = new Draft(path, merit);
        }
    }

    /** A search for a plan that leaves at most {@code regret} private goals unmet. */
    Revision next(int regret) {
        Path empty = Path.empty(model.layout());
        Draft current = draft;
        if (current == null || current.path().size() == 0) {
            return new Revision(new Brief(empty, tactics(0), regret, Optional.empty()), roundsAfresh);
        }
        Tactics tactics = tactics(pick(THRIFTS));
        boolean afresh = count++ % AFRESH_EVERY == 0 && !lightest;
        Path kept = afresh ? empty : cut(current);
        int whole = current.path().size();
        int cutOut = whole - kept.size();
        Brief.Bound bound = new Brief.Bound(
                current.path().ownWeight(weights) - kept.ownWeight(weights),
                afresh && tactics.thrift() >= STRICT_THRIFT ? -1 : Weights.STEP * (1 + Tactics.percent(SLACK, cutOut)));
        return new Revision(
                new Brief(kept, tactics, regret, Optional.of(bound)),
                afresh ? roundsAfresh : LEAST_ROUNDS + roundsAfresh * cutOut / (2 * whole));
    }

    /** Learns from a search that found no plan: it was {@code exhaustive}, or had too few rounds. */
    void noteFailure(Revision revision, boolean exhaustive) {
        if (revision.brief().kept().size() == 0) {
            lightest |= exhaustive;
            roundsAfresh = capped(roundsAfresh + roundsAfresh / 4);
        }
    }

    /** Whether a fresh search has run out of states that are lighter than the draft. */
    boolean isLightest() {
        return lightest;
    }

    private Tactics tactics(int thrift) {
        return new Tactics(
                weights,
                thrift,
                pick(SPREADS),
                pick(PEER_FACTORS),
                pick(CAUTIONS),
                random.nextBoolean() ? 0 : random.nextInt());
    }

    /** What is left has all its predecessors, so it can still be taken in its order. */
    private Path cut(Draft current) {
        int size = current.path().size();
        BitSet out = new BitSet();
        for (int cuts = 1 + random.nextInt(MOST_CUTS); cuts > 0; cuts--) {
            int first = random.nextInt(size);
            IntStream.range(first, size)
                    .filter(step -> step == first || current.merit().order().precedes(first, step))
                    .forEach(out::set);
        }
        return current.path().without(out);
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

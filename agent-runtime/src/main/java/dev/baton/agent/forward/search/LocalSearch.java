package dev.baton.agent.forward.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.heuristic.Evaluator;
import dev.baton.agent.forward.heuristic.Novelty;
import dev.baton.agent.forward.heuristic.PeerGoalCount;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.ints.CostQueue;
import dev.baton.agent.message.StatesMessage.ProposedState;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.List;

/**
 * One agent's share of the search: lazy best-first search with its own operators, from its own states and those that
 * peers propose. States that matter to peers wait in an outbox, best first.
 */
final class LocalSearch {
    /** What it takes to apply an operator and look the result up, in the heuristic's units of work. */
    private static final int WORK_PER_STEP = 200;
    /** In a large task one evaluation can use up a whole budget. */
    private static final int LEAST_EVALUATIONS = 4;
    /** Keeps the evaluation of peers' states a minor part of a round. */
    private static final int OWN_PER_ARRIVAL = 2;

    private static final int LEAST_SHARE = 3 * Weights.STEP;

    private final StateModel model;
    private final Task task;
    private final SearchTree tree;
    private final SearchSpace space;
    private final PeerGoalCount peerGoals;
    private final Evaluator evaluator;
    private final SearchTask searchTask;
    private final SearchSettings settings;

    private final Novelty novelty;
    private final AlternatingOpenList open;
    private final IntArrayList preferred = new IntArrayList();
    private final IntArrayList arrivals = new IntArrayList();
    private final CostQueue outbox = new CostQueue();
    private final List<Integer> deadEnds = new ArrayList<>();
    private final IntArrayList goalNodes = new IntArrayList();
    private final int[] state;
    /** How much closer to the goal this agent takes the search before it gives its peers a turn. */
    private final int fairShare;

    private int bestEstimate = Evaluator.DEAD_END;
    private int reportedEstimate = Evaluator.DEAD_END;
    private int evaluations;
    private long steps;

    /** Starts from the tree's first node. The evaluator includes the count of the peers' goals. */
    LocalSearch(
            StateModel model, SearchTree tree, Evaluator evaluator, PeerGoalCount peerGoals, SearchTask searchTask) {
        this.model = model;
        this.task = model.task();
        this.tree = tree;
        this.space = tree.space();
        this.peerGoals = peerGoals;
        this.evaluator = evaluator;
        this.searchTask = searchTask;
        this.settings = searchTask.settings();
        this.novelty = new Novelty(
                model.layout(),
                model.layout()
                        .mask(fluent -> task.vocabulary().isValue(fluent)
                                && !task.measures().computed().thresholds().containsKey(fluent)));
        UntriedSteps untried = new UntriedSteps(space, model.successors());
        this.open = new AlternatingOpenList(
                new PreferredOpenList(), NodeOpenList.byNovelty(untried), NodeOpenList.byRank(untried));
        this.state = space.stateOf(SearchSpace.FIRST);
        int agents = task.roster().size();
        int whole = evaluate(SearchSpace.FIRST);
        this.fairShare = settings.ownWorkFactor() == 0 || agents == 1
                ? Integer.MAX_VALUE
                : Math.max(LEAST_SHARE, whole / (2 * agents));
        if (isGoal(SearchSpace.FIRST)) {
            goalNodes.add(SearchSpace.FIRST);
        }
    }

    /** Takes up a new node that this agent did not reach itself. */
    void takeUp(int node, ProposedState proposed) {
        arrivals.add(node);
        int retry = space.isDead(node) && !space.isDead(space.parentOf(node))
                ? tree.makeRoomFor(node, proposed, state)
                : SearchSpace.NONE;
        if (retry != SearchSpace.NONE) {
            outbox.add(rankOf(retry, evaluate(retry)), retry);
        }
    }

    /** The proposals of the last round that are dead ends. Classical tasks do without such reports. */
    List<Integer> takeDeadEnds() {
        List<Integer> found = task.measures().isClassical() ? List.of() : List.copyOf(deadEnds);
        deadEnds.clear();
        return found;
    }

    /**
     * Evaluates the arrivals, then searches until it has done {@code most} work, or {@code least} and has come closer to
     * the goal than before, or has met a goal with its fair share done, or has found a goal state. Returns whether it came
     * closer.
     */
    boolean run(long least, long most) {
        for (int i = 0; i < arrivals.size(); i++) {
            evaluateArrival(arrivals.get(i));
        }
        int leastEvaluations = Math.max(LEAST_EVALUATIONS, OWN_PER_ARRIVAL * arrivals.size());
        arrivals.clear();
        evaluations = 0;
        int inherited = bestEstimate;
        long start = work();
        while (goalNodes.isEmpty()
                && (evaluations < leastEvaluations
                        || work() - start < (bestEstimate < reportedEstimate ? least : most))) {
            OpenList.Edge edge = open.next();
            if (edge == null || (step(edge.node(), edge.operator()) && inherited - bestEstimate >= fairShare)) {
                break;
            }
        }
        boolean closer = bestEstimate < reportedEstimate;
        reportedEstimate = bestEstimate;
        return closer;
    }

    /** The likely goal nodes since the last call. One that lacks a marker of a peer's goal waits in the outbox instead. */
    int[] takeGoalNodes() {
        int[] nodes = goalNodes.toArray();
        goalNodes.clear();
        return nodes;
    }

    /** The best nodes of the outbox that no one has proposed yet. */
    int[] takeFromOutbox(int most) {
        IntArrayList nodes = new IntArrayList();
        while (nodes.size() < most && !outbox.isEmpty()) {
            int node = outbox.remove();
            if (!space.isCommon(node) && !space.isSuperseded(node)) {
                nodes.add(node);
            }
        }
        return nodes.toArray();
    }

    /** Whether a node meets the goal, as far as this agent can tell. */
    boolean meetsGoal(int node) {
        space.load(node, state);
        return isGoal(node);
    }

    /** How many of its own states the last run evaluated. */
    int evaluations() {
        return evaluations;
    }

    int bestEstimate() {
        return bestEstimate;
    }

    boolean isExhausted() {
        return open.isEmpty();
    }

    private long work() {
        return evaluator.work() + WORK_PER_STEP * steps;
    }

    private void evaluateArrival(int node) {
        space.load(node, state);
        boolean dead = space.isDead(node)
                || (!(task.measures().isTemporal() && space.isSuperseded(node))
                        && evaluate(node) == Evaluator.DEAD_END);
        if (dead && !space.isDead(space.parentOf(node))) {
            deadEnds.add(space.proposalOf(node));
        }
    }

    /** Returns whether the step reached a new state in which fewer goals are unmet. */
    private boolean step(int parent, int operator) {
        steps++;
        space.load(parent, state);
        int unmetBefore = unmet();
        int node = space.isDead(parent) ? SearchSpace.NONE : tree.addStep(parent, operator, state);
        if (node == SearchSpace.NONE) {
            return false;
        }
        int estimate = evaluate(node);
        if (estimate == Evaluator.DEAD_END) {
            return false;
        }
        boolean metGoal = unmet() < unmetBefore;
        // A private step can wait until just before the next shared one, unless a goal needs it.
        if (metGoal || model.successors().isShared(operator)) {
            if (isGoal(node) && model.goals().hasExpectedMarkers(state)) {
                goalNodes.add(node);
            } else if (!task.roster().peers().isEmpty()) {
                outbox.add(rankOf(node, estimate), node);
            }
        }
        return metGoal;
    }

    private int evaluate(int node) {
        evaluations++;
        int estimate = evaluator.estimate(node, state);
        if (estimate == Evaluator.DEAD_END) {
            return estimate;
        }

        if (estimate < bestEstimate) {
            bestEstimate = estimate;
            open.boostFirst();
        }
        int rank = rankOf(node, estimate);
        int width = novelty.widthOf(state, estimate / Weights.STEP);
        preferred.elementsCount = 0;
        evaluator.collectPreferred(preferred);
        open.add(new OpenList.Entry(node, rank, width, preferred, rank + settings.handicap(space.ownWeightOf(node))));
        return estimate;
    }

    private int rankOf(int node, int estimate) {
        return settings.rank(Math.min(estimate, Integer.MAX_VALUE / 2), space.weightOf(node), tree.makespanOf(node));
    }

    private boolean isGoal(int node) {
        return peerGoals.unmetIn(node) == 0 && model.goals().unmet(state) == 0;
    }

    private int unmet() {
        return model.goals().unmet(state) + model.goals().unmet(searchTask.soughtWishes(), state);
    }
}

package dev.baton.agent.forward.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.heuristic.Evaluator;
import dev.baton.agent.forward.heuristic.Novelty;
import dev.baton.agent.forward.heuristic.PeerGoalCount;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.heuristic.SumEvaluator;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.ints.CostQueue;
import dev.baton.agent.message.StatesMessage.ProposedState;
import dev.baton.agent.task.Task;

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
    private final SearchSpace space;
    private final PeerGoalCount peerGoals;
    private final Evaluator evaluator;
    private final SearchTask searchTask;
    private final SearchSettings settings;
    private final int heaviest;
    private final Novelty novelty;
    private final AlternatingOpenList open;
    private final IntArrayList preferred = new IntArrayList();
    private final IntArrayList arrivals = new IntArrayList();
    private final CostQueue outbox = new CostQueue();
    private final IntArrayList goalNodes = new IntArrayList();
    private final int[] state;
    /** How much closer to the goal this agent takes the search before it gives its peers a turn. */
    private final int fairShare;

    private int bestEstimate = Evaluator.DEAD_END;
    private int reportedEstimate = Evaluator.DEAD_END;
    private int evaluations;
    private long steps;

    /** Starts from the space's first node, and follows no path that weighs more than {@code heaviest}. */
    LocalSearch(
            StateModel model,
            SearchSpace space,
            Evaluator heuristic,
            PeerGoalCount peerGoals,
            SearchTask searchTask,
            int heaviest) {
        this.model = model;
        this.task = model.task();
        this.space = space;
        this.peerGoals = peerGoals;
        this.evaluator = new SumEvaluator(heuristic, peerGoals);
        this.searchTask = searchTask;
        this.settings = searchTask.settings();
        this.heaviest = heaviest;
        this.novelty = new Novelty(model.layout(), model.layout().mask(task.vocabulary()::isValue));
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
        evaluator.noteProposal(space.parentOf(node), proposed, node);
        arrivals.add(node);
    }

    /**
     * Evaluates the arrivals, then searches until it has done {@code most} work, or {@code least} and has come closer to
     * the goal than before, or has met a goal with its fair share done, or has found a goal state. Returns whether it came
     * closer.
     */
    boolean run(long least, long most) {
        for (int i = 0; i < arrivals.size(); i++) {
            space.load(arrivals.get(i), state);
            evaluate(arrivals.get(i));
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

    /** Returns whether the step reached a new state in which fewer goals are unmet. */
    private boolean step(int parent, int operator) {
        steps++;
        int weight = settings.weights().of(task.operators().get(operator));
        space.load(parent, state);
        int unmetBefore = unmet();
        if (space.weightOf(parent) > heaviest - weight || !model.successors().take(operator, state)) {
            return false;
        }
        int fresh = space.size();
        int node = space.addStep(state, parent, operator, weight);
        if (node != fresh) {
            return false;
        }
        evaluator.noteStep(parent, operator, node);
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
                outbox.add(settings.rank(estimate, space.weightOf(node)), node);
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
        int rank = settings.rank(estimate, space.weightOf(node));
        int width = novelty.widthOf(state, estimate / Weights.STEP);
        preferred.elementsCount = 0;
        evaluator.collectPreferred(preferred);
        open.add(new OpenList.Entry(node, rank, width, preferred, rank + settings.handicap(space.ownWeightOf(node))));
        return estimate;
    }

    private boolean isGoal(int node) {
        return peerGoals.unmetIn(node) == 0 && model.goals().unmet(state) == 0;
    }

    private int unmet() {
        return model.goals().unmet(state)
                + (searchTask.seeksPrivateGoals() ? model.goals().unmetPrivate(state) : 0);
    }
}

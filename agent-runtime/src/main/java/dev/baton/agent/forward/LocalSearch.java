package dev.baton.agent.forward;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.graph.CostQueue;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;

/**
 * One agent's share of the search: lazy greedy best-first search with its own operators, from its own states and those
 * that peers propose. States that matter to peers wait in an outbox, best first.
 */
final class LocalSearch {
    /** What it takes to apply an operator and look the result up, in the heuristic's units of work. */
    private static final int WORK_PER_STEP = 200;
    /** In a large task one evaluation can use up a whole budget. */
    private static final int LEAST_EVALUATIONS = 4;
    /** The estimate for a goal that only a peer has. */
    private static final int HIDDEN_GOAL = 2 * Weights.STEP;

    private final Model model;
    private final Task task;
    private final StateSpace space;
    private final RelaxedPlanHeuristic heuristic;
    private final boolean seeksPrivateGoals;
    private final Novelty novelty;
    private final Frontier frontier;
    private final IntArrayList arrivals = new IntArrayList();
    private final CostQueue outbox = new CostQueue();
    private final IntArrayList goalNodes = new IntArrayList();
    private final int[] state;
    private int bestEstimate = RelaxedPlanHeuristic.DEAD_END;
    private int evaluations;
    private long steps;

    LocalSearch(Model model, StateSpace space, RelaxedPlanHeuristic heuristic, boolean seeksPrivateGoals) {
        this.model = model;
        this.task = model.task();
        this.space = space;
        this.heuristic = heuristic;
        this.seeksPrivateGoals = seeksPrivateGoals;
        this.novelty = new Novelty(model.layout(), model.layout().mask(task.vocabulary()::isValue));
        this.frontier = new Frontier(space, model.transitions());
        this.state = space.newState();
    }

    /** Takes up a new node that this agent did not reach itself. */
    void welcome(int node) {
        arrivals.add(node);
    }

    /**
     * Evaluates the arrivals, then searches until it has done {@code most} work, or {@code least} and has come closer to
     * the goal than before, or has found a goal state. Returns whether it came closer.
     */
    boolean run(long least, long most) {
        int before = bestEstimate;
        for (int i = 0; i < arrivals.size(); i++) {
            space.load(arrivals.get(i), state);
            evaluate(arrivals.get(i));
        }
        arrivals.clear();
        evaluations = 0;
        long start = work();
        while (goalNodes.isEmpty()
                && (evaluations < LEAST_EVALUATIONS || work() - start < (bestEstimate < before ? least : most))
                && frontier.advance()) {
            step(frontier.node(), frontier.operator());
        }
        return bestEstimate < before;
    }

    /** The nodes that meet the goal as far as this agent can tell, since the last call. */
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
            if (!space.isCommon(node)) {
                nodes.add(node);
            }
        }
        return nodes.toArray();
    }

    /** How many of its own states the last run evaluated. */
    int evaluations() {
        return evaluations;
    }

    int bestEstimate() {
        return bestEstimate;
    }

    boolean isExhausted() {
        return frontier.isEmpty();
    }

    private long work() {
        return heuristic.work() + WORK_PER_STEP * steps;
    }

    private void step(int parent, int index) {
        steps++;
        Operator operator = task.operators().get(index);
        space.load(parent, state);
        int[] knowledge = model.transitions().outcome(operator, state);
        if (knowledge == null) {
            return;
        }
        int unmetBefore = unmet();
        model.layout().learn(state, knowledge);
        int fresh = space.size();

        int node = space.add(state, parent, index, space.hiddenGoalsOf(parent));
        int estimate = node == fresh ? evaluate(node) : RelaxedPlanHeuristic.DEAD_END;
        if (estimate == RelaxedPlanHeuristic.DEAD_END) {
            return;
        }
        // A private step can wait until just before the next shared one, unless a goal needs it.
        boolean matters = isShared(operator) || unmet() < unmetBefore;
        if (matters && model.goals().unmet(state) == 0 && space.hiddenGoalsOf(node) == 0) {
            goalNodes.add(node);
        } else if (matters && !task.roster().peers().isEmpty()) {
            outbox.add(estimate, node);
        }
    }

    private int evaluate(int node) {
        evaluations++;
        int estimate = heuristic.estimate(state);
        if (estimate == RelaxedPlanHeuristic.DEAD_END) {
            return estimate;
        }
        estimate += HIDDEN_GOAL * space.hiddenGoalsOf(node);
        if (estimate < bestEstimate) {
            bestEstimate = estimate;
            frontier.rewardProgress();
        }
        int width = novelty.widthOf(state, estimate / Weights.STEP);
        frontier.add(node, estimate, width, heuristic.preferredOperators());
        return estimate;
    }

    private int unmet() {
        return model.goals().unmet(state) + (seeksPrivateGoals ? model.goals().unmetPrivate(state) : 0);
    }

    /** Whether the operator reads or writes a variable that a peer has. */
    private boolean isShared(Operator operator) {
        return !Ints.all(operator.preconditions(), task.visibility()::isPrivate)
                || !Ints.all(operator.effects(), task.visibility()::isPrivate)
                || !operator.conditionalEffects().isEmpty();
    }
}

package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.message.StatesMessage.ProposedState;

/** The sum of two estimates. A dead end of either is a dead end. */
public record SumEvaluator(Evaluator first, Evaluator second) implements Evaluator {
    @Override
    public void noteStep(int parent, int operator, int node) {
        first.noteStep(parent, operator, node);
        second.noteStep(parent, operator, node);
    }

    @Override
    public void noteProposal(int parent, ProposedState proposed, int node) {
        first.noteProposal(parent, proposed, node);
        second.noteProposal(parent, proposed, node);
    }

    @Override
    public int estimate(int node, int[] state) {
        return (int) Math.min(DEAD_END, (long) first.estimate(node, state) + second.estimate(node, state));
    }

    @Override
    public void collectPreferred(IntArrayList operators) {
        first.collectPreferred(operators);
        second.collectPreferred(operators);
    }

    @Override
    public long work() {
        return first.work() + second.work();
    }
}

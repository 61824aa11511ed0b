package dev.baton.agent.refine;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.List;

/**
 * The plain operators that one with conditional effects stands for. Each settles every condition: it asks for the
 * condition and has its effects, or it asks for a fluent that refutes the condition. There can be exponentially many, so
 * those in which few effects happen come first, and the rest may be left out.
 */
final class Variants {
    private static final int MOST_VARIANTS = 512;
    private static final int MOST_BRANCHES = 50_000;

    private final DisRpg graph;
    private final Task task;
    private final Operator operator;
    private final List<Operator> found = new ArrayList<>();
    private int branches;
    private boolean complete = true;

    Variants(DisRpg graph, Operator operator) {
        this.graph = graph;
        this.task = graph.task();
        this.operator = operator;
        for (int firing = 0; firing <= operator.conditionalEffects().size(); firing++) {
            settle(0, firing, operator.preconditions(), operator.effects());
        }
    }

    List<Operator> operators() {
        return found;
    }

    /** Whether the variants cover every state in which the operator can be taken. */
    boolean isComplete() {
        return complete;
    }

    private void settle(int next, int firing, int[] preconditions, int[] effects) {
        int left = operator.conditionalEffects().size() - next;
        if (found.size() == MOST_VARIANTS || branches++ > MOST_BRANCHES) {
            complete = false;
        } else if (firing < 0 || firing > left || !isPossible(preconditions)) {
            return;
        } else if (left == 0) {
            task.netEffects(effects).ifPresent(net -> found.add(operator.settled(preconditions, net)));
        } else {
            Operator.ConditionalEffect conditional =
                    operator.conditionalEffects().get(next);
            int[] triggered = Ints.union(preconditions, conditional.condition());
            if (task.vocabulary().areConsistent(triggered)) {
                settle(next + 1, firing - 1, triggered, Ints.union(effects, conditional.effects()));
                refute(conditional.condition(), preconditions).forEach(idle -> settle(next + 1, firing, idle, effects));
            } else {
                settle(next + 1, firing, preconditions, effects);
            }
        }
    }

    private List<int[]> refute(int[] condition, int[] preconditions) {
        List<int[]> ways = new ArrayList<>();
        for (int fluent : condition) {
            int variable = task.vocabulary().variableOf(fluent);
            // No fluent says that a value has become unknown, or that a hidden one differs.
            complete &= !task.isPartlyHidden(variable)
                    && !Ints.any(task.vocabulary().fluentsOf(variable), task::isRetraction);
            for (int refutation : task.refutationsOf(fluent)) {
                ways.add(Ints.union(preconditions, new int[] {refutation}));
            }
        }
        return ways;
    }

    private boolean isPossible(int[] preconditions) {
        return task.vocabulary().areConsistent(preconditions)
                && Ints.all(preconditions, fluent -> graph.levelOf(fluent) != DisRpg.UNREACHED);
    }
}

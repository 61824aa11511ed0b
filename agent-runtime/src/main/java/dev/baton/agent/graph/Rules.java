package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** A task in which nothing is ever undone: each rule makes fluents true once its conditions are, at a cost. */
public final class Rules {
    /** The origin of a rule that stands for none of this agent's operators. */
    public static final int NO_OPERATOR = -1;

    private final List<int[]> conditions = new ArrayList<>();
    private final List<int[]> effects = new ArrayList<>();
    private final IntArrayList costs = new IntArrayList();
    private final IntArrayList operators = new IntArrayList();
    private int fluentCount;

    /** The rules of the agent's own operators, and free ones from each value to the exclusions that follow from it. */
    public Rules(Task task, ToIntFunction<Operator> costOf) {
        fluentCount = task.vocabulary().fluentCount();
        for (int index = 0; index < task.operators().size(); index++) {
            Operator operator = task.operators().get(index);
            int cost = costOf.applyAsInt(operator);
            add(operator.preconditions(), operator.effects(), cost, index);
            for (Operator.ConditionalEffect conditional : operator.conditionalEffects()) {
                add(Ints.union(operator.preconditions(), conditional.condition()), conditional.effects(), cost, index);
            }
        }
        for (int variable : task.dynamicVariables()) {
            int[] fluents = task.vocabulary().fluentsOf(variable);
            if (Ints.any(fluents, task.vocabulary()::isExclusion)) {
                for (int fluent : fluents) {
                    add(new int[] {fluent}, task.exclusionsFrom(fluent), 0);
                }
            }
        }
    }

    /** A fluent that exists only among these rules. */
    public int newFluent() {
        return fluentCount++;
    }

    public void add(int[] needs, int[] gives, int cost) {
        add(needs, gives, cost, NO_OPERATOR);
    }

    public int size() {
        return conditions.size();
    }

    public int fluentCount() {
        return fluentCount;
    }

    public int[] conditionsOf(int rule) {
        return conditions.get(rule);
    }

    public int[] effectsOf(int rule) {
        return effects.get(rule);
    }

    public int costOf(int rule) {
        return costs.get(rule);
    }

    /** The index of the operator that the rule stands for, or {@link #NO_OPERATOR}. */
    public int operatorOf(int rule) {
        return operators.get(rule);
    }

    private void add(int[] needs, int[] gives, int cost, int operator) {
        if (gives.length > 0) {
            conditions.add(needs);
            effects.add(gives);
            costs.add(cost);
            operators.add(operator);
        }
    }
}

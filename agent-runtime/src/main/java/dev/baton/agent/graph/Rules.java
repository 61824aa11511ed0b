package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;

/** A task in which nothing is ever undone: each rule makes fluents true once its conditions are, at a cost. */
public final class Rules {
    /** The origin of a rule that stands for none of this agent's operators. */
    public static final int NO_OPERATOR = -1;

    private record Rule(int[] needs, int[] gives, int cost, int operator, int[] allEffects) {}

    private final List<Rule> rules = new ArrayList<>();
    private int fluentCount;

    /** The rules of the agent's own operators, those of its computed facts, and free ones from each value to the exclusions that follow from it. */
    public Rules(Task task, ToIntFunction<Operator> costOf) {
        fluentCount = task.vocabulary().fluentCount();
        for (int index = 0; index < task.operators().size(); index++) {
            Operator operator = task.operators().get(index);
            int cost = costOf.applyAsInt(operator);
            add(operator.preconditions(), withTrends(operator.effects(), operator.changes()), cost, index);
            for (Operator.ConditionalEffect conditional : operator.conditionalEffects()) {
                add(
                        Ints.union(operator.preconditions(), conditional.condition()),
                        withTrends(conditional.effects(), conditional.changes()),
                        cost,
                        index);
            }
        }
        for (Measures.Implication implied : task.measures().implications()) {
            add(implied.needs(), implied.gives(), implied.free() ? 0 : 1);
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

    /** Drops the rules and effects that cannot contribute to the target, and renumbers the rules. */
    public void retainRelevantTo(int target) {
        BitSet relevant = new BitSet();
        BitSet useful = new BitSet();
        relevant.set(target);
        IntArrayList[] givers = new IntArrayList[fluentCount];
        Arrays.setAll(givers, fluent -> new IntArrayList(0));
        for (int rule = 0; rule < size(); rule++) {
            for (int effect : effectsOf(rule)) {
                givers[effect].add(rule);
            }
        }
        for (IntArrayList pending = IntArrayList.from(target); !pending.isEmpty(); ) {
            for (int rule : givers[pending.removeLast()].toArray()) {
                useful.set(rule);
                for (int condition : Ints.filter(conditionsOf(rule), fluent -> !relevant.get(fluent))) {
                    relevant.set(condition);
                    pending.add(condition);
                }
            }
        }
        List<Rule> all = List.copyOf(rules);
        rules.clear();
        useful.stream()
                .mapToObj(all::get)
                .forEach(rule -> rules.add(new Rule(
                        rule.needs,
                        Ints.filter(rule.gives, relevant::get),
                        rule.cost,
                        rule.operator,
                        rule.allEffects)));
    }

    public int size() {
        return rules.size();
    }

    public int fluentCount() {
        return fluentCount;
    }

    public int[] conditionsOf(int rule) {
        return rules.get(rule).needs;
    }

    public int[] effectsOf(int rule) {
        return rules.get(rule).gives;
    }

    /** With those that {@link #retainRelevantTo} has dropped. */
    public int[] allEffectsOf(int rule) {
        return rules.get(rule).allEffects;
    }

    public int costOf(int rule) {
        return rules.get(rule).cost;
    }

    /** The index of the operator that the rule stands for, or {@link #NO_OPERATOR}. */
    public int operatorOf(int rule) {
        return rules.get(rule).operator;
    }

    static int[] withTrends(int[] effects, List<Change> changes) {
        if (changes.isEmpty()) {
            return effects;
        }
        int[] all = effects;
        for (Change change : changes) {
            all = Ints.union(all, change.trends());
        }
        return all;
    }

    private void add(int[] needs, int[] gives, int cost, int operator) {
        if (gives.length > 0) {
            rules.add(new Rule(needs, gives, cost, operator, gives));
        }
    }
}

package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.graph.Exploration;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.ints.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;

/**
 * Estimates the distance to the goal by a plan for the {@link Relaxation} (Hoffmann and Nebel's FF heuristic). A goal
 * that holds, but that this plan would undo, was met too early and counts against the state. That orders the goals
 * without any agent having to know why.
 */
public final class RelaxedPlanHeuristic implements Evaluator {

    private static final int CEILING = 1 << 29;

    /** A rule of a relaxed plan. {@code operator} is {@link Rules#NO_OPERATOR} unless it is one of this agent's. Its priority is the highest of the goals that it serves. */
    public record Step(int[] needs, int operator, boolean isGoal, int priority) {}

    private final StateLayout layout;
    private final Relaxation relaxation;
    private final Rules rules;
    private final int[] prices;
    private final int undoPenalty;
    private final Exploration exploration;
    private final IntConsumer offer;
    /** By rule and by fluent, the last evaluation that counted it. */
    private final int[] usedIn;

    private final int[] undoneIn;
    private final IntArrayList pending = new IntArrayList();
    private final IntArrayList preferred = new IntArrayList();
    private final IntArrayList plan = new IntArrayList();
    private int evaluation;

    public RelaxedPlanHeuristic(StateLayout layout, Relaxation relaxation, SearchSettings settings) {
        this.layout = layout;
        this.relaxation = relaxation;
        this.rules = relaxation.rules();
        this.prices = relaxation.prices(settings);
        this.undoPenalty = settings.undoPenalty();
        this.exploration = new Exploration(rules, prices, Exploration.Combine.SUM);
        this.offer = fluent -> exploration.offer(fluent, 0);
        this.usedIn = new int[rules.size()];
        this.undoneIn = new int[rules.fluentCount()];
        exploration.stopAt(relaxation.allGoals());
    }

    /** The weight of a relaxed plan, or {@link #DEAD_END} if there is none and so no plan either. */
    @Override
    public int estimate(int node, int[] state) {
        exploration.reset();
        layout.forEachFluent(state, offer);
        exploration.spread();
        preferred.elementsCount = 0;
        return exploration.costOf(relaxation.allGoals()) == Exploration.UNREACHED ? DEAD_END : extractPlan(state);
    }

    /** The operators of the last relaxed plan that can be taken at once. */
    @Override
    public void collectPreferred(IntArrayList operators) {
        operators.add(preferred.buffer, 0, preferred.size());
    }

    @Override
    public long work() {
        return exploration.work();
    }

    /** For the last relaxed plan, as is the next. {@code priorityOf} is asked about the fluents of each goal. */
    public void forEachRuleOfPlan(ToIntFunction<int[]> priorityOf, Consumer<Step> visitor) {
        IntIntHashMap priorities = new IntIntHashMap();
        for (int goal : Ints.filter(plan.toArray(), this::meetsGoal)) {
            int priority = priorityOf.applyAsInt(rules.conditionsOf(goal));
            for (IntArrayList open = IntArrayList.from(goal); !open.isEmpty(); ) {
                int rule = open.removeLast();
                if (rule != Exploration.NO_RULE && priorities.get(rule) < priority) {
                    priorities.put(rule, priority);
                    Arrays.stream(rules.conditionsOf(rule))
                            .map(exploration::supporterOf)
                            .forEach(open::add);
                }
            }
        }
        for (int rule : plan.toArray()) {
            visitor.accept(
                    new Step(rules.conditionsOf(rule), rules.operatorOf(rule), meetsGoal(rule), priorities.get(rule)));
        }
    }

    /** The literal goals that it would undo, were they met first. */
    public BitSet goalsUndone() {
        BitSet goals = new BitSet();
        Arrays.stream(plan.toArray())
                .flatMap(rule -> Arrays.stream(relaxation.goalsUndoneBy(rule)))
                .forEach(goals::set);
        return goals;
    }

    private boolean meetsGoal(int rule) {
        return relaxation.isGoal(rules.effectsOf(rule)[0]);
    }

    private int extractPlan(int[] state) {
        evaluation++;
        plan.elementsCount = 0;

        int weight = 0;
        pending.add(relaxation.allGoals());
        while (!pending.isEmpty()) {
            int fluent = pending.removeLast();
            int rule = exploration.supporterOf(fluent);
            if (rule != Exploration.NO_RULE) {
                weight = Math.min(CEILING, weight + relaxation.repeatsOf(rule, fluent, state));
            }
            if (rule != Exploration.NO_RULE && usedIn[rule] != evaluation) {
                usedIn[rule] = evaluation;
                plan.add(rule);
                weight = Math.min(CEILING, weight + prices[rule] + penaltyFor(rule));
                pending.add(rules.conditionsOf(rule));
                if (rules.operatorOf(rule) != Rules.NO_OPERATOR && exploration.costToEnable(rule) == 0) {
                    preferred.add(rules.operatorOf(rule));
                }
            }
        }
        return weight;
    }

    private int penaltyFor(int rule) {
        int penalty = 0;
        for (int goal : relaxation.goalsUndoneBy(rule)) {
            if (exploration.costOf(goal) == 0 && undoneIn[goal] != evaluation) {
                undoneIn[goal] = evaluation;

                penalty += undoPenalty;
            }
        }
        return penalty;
    }
}

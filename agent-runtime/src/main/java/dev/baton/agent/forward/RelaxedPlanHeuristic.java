package dev.baton.agent.forward;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.Exploration;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Task;
import java.util.List;

/**
 * Estimates the distance to the goal by a plan that ignores what steps undo (Hoffmann and Nebel's FF heuristic), made
 * of this agent's operators and its peers' abilities.
 */
final class RelaxedPlanHeuristic {
    static final int DEAD_END = Integer.MAX_VALUE;

    /** A peer's work counts for more than one's own: agents then do what they can, and welcome what others have done. */
    private static final int PEER_FACTOR = 2;
    /** The price of giving up a private goal. */
    private static final int REGRET = 100 * Weights.STEP;

    private final StateLayout layout;
    private final Rules rules;
    private final Exploration exploration;
    private final int allGoals;
    private final int[] usedIn;
    private final IntArrayList pending = new IntArrayList();
    private final IntArrayList preferred = new IntArrayList();
    private int evaluation;

    RelaxedPlanHeuristic(DisRpg graph, StateLayout layout, List<Ability> peers, List<Goal> privateGoals) {
        Task task = graph.task();
        this.layout = layout;
        this.rules = new Rules(task, graph.weights()::of);
        for (Ability ability : Ability.cheapestOfEach(
                peers.stream().map(peer -> asSeen(peer, task)).toList())) {
            rules.add(ability.needs(), ability.gives(), PEER_FACTOR * ability.cost());
        }
        IntArrayList met = new IntArrayList();
        task.goals().forEach(goal -> met.add(addGoal(goal)));
        for (Goal goal : privateGoals) {
            int settled = addGoal(goal);
            rules.add(new int[0], new int[] {settled}, REGRET);
            met.add(settled);
        }
        allGoals = rules.newFluent();
        rules.add(met.toArray(), new int[] {allGoals}, 0);
        rules.retainRelevantTo(allGoals);
        exploration = new Exploration(rules, Exploration.Combine.SUM);
        exploration.stopAt(allGoals);
        usedIn = new int[rules.size()];
    }

    /** The weight of a relaxed plan, or {@link #DEAD_END} if there is none and so no plan either. */
    int estimate(int[] state) {
        exploration.reset();
        layout.forEachFluent(state, fluent -> exploration.offer(fluent, 0));
        exploration.spread();
        preferred.elementsCount = 0;
        return exploration.costOf(allGoals) == Exploration.UNREACHED ? DEAD_END : extractPlan();
    }

    /** The operators of the last relaxed plan that can be taken at once. */
    IntArrayList preferredOperators() {
        return preferred;
    }

    long work() {
        return exploration.work();
    }

    private int extractPlan() {
        evaluation++;
        int weight = 0;
        pending.add(allGoals);
        while (!pending.isEmpty()) {
            int rule = exploration.supporterOf(pending.removeLast());
            if (rule != Exploration.NO_RULE && usedIn[rule] != evaluation) {
                usedIn[rule] = evaluation;
                weight = Math.min(1 << 29, weight + rules.costOf(rule));
                pending.add(rules.conditionsOf(rule));
                if (rules.operatorOf(rule) != Rules.NO_OPERATOR && exploration.costToEnable(rule) == 0) {
                    preferred.add(rules.operatorOf(rule));
                }
            }
        }
        return weight;
    }

    private int addGoal(Goal goal) {
        int met = rules.newFluent();
        goal.options().forEach(option -> rules.add(option, new int[] {met}, 0));
        return met;
    }

    /** Drops the needs that may hold without this agent knowing, and the effects that it does not track. */
    private Ability asSeen(Ability ability, Task task) {
        return new Ability(
                Ints.filter(
                        ability.needs(),
                        fluent -> layout.hasBit(fluent)
                                && !task.isVeiled(task.vocabulary().variableOf(fluent))),
                Ints.filter(ability.gives(), layout::hasBit),
                ability.cost());
    }
}

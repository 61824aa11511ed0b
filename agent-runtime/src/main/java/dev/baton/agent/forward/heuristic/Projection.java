package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.Exploration;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.message.ProjectedAction;
import dev.baton.agent.sharing.Visibility;
import java.util.ArrayList;
import java.util.List;

/** Projects an agent's rules onto the shared fluents, for its peers' heuristics. */
public final class Projection {
    private Projection() {}

    /**
     * Each rule with a shared effect yields two projected actions. One asks only for the rule's shared conditions and prices the
     * private ones as the dis-RPG does; together these never understate what the agent can do, so a dead end under them is
     * real. The other also asks for the shared fluents that the private conditions rest on, and is cheaper: it tells a
     * peer what to provide.
     */
    public static List<ProjectedAction> of(DisRpg graph) {
        Visibility visibility = graph.task().visibility();
        Rules rules = graph.rules();
        List<ProjectedAction> actions = new ArrayList<>();
        for (int rule = 0; rule < rules.size(); rule++) {
            int[] gives = visibility.hidden().asPeersSee(rules.effectsOf(rule));
            boolean usable = graph.exploration().costToEnable(rule) != Exploration.UNREACHED;
            if (usable && gives.length > 0 && rules.operatorOf(rule) != Rules.NO_OPERATOR) {
                int[] needs = visibility.hidden().asPeersSee(rules.conditionsOf(rule));
                long cost = rules.costOf(rule);
                for (int fluent : Ints.filter(rules.conditionsOf(rule), visibility::isPrivate)) {
                    cost += graph.exploration().costOf(fluent);
                }
                IntArrayList deepNeeds = new IntArrayList();
                int deepCost = regress(rule, graph, deepNeeds, new IntHashSet());
                ProjectedAction deep =
                        new ProjectedAction(visibility.hidden().asPeersSee(deepNeeds.toArray()), gives, deepCost);
                actions.add(deep);
                if (deep.preconditions().length > needs.length) {
                    actions.add(new ProjectedAction(
                            needs, gives, (int) Math.min(1 << 20, Math.max(cost, deepCost + 1))));
                }
            }
        }
        return cheapestOfEach(actions);
    }

    /** One action for each pair of preconditions and effects. */
    static List<ProjectedAction> cheapestOfEach(List<ProjectedAction> actions) {
        TupleTable seen = new TupleTable();
        List<ProjectedAction> kept = new ArrayList<>();
        for (ProjectedAction action : actions) {
            IntArrayList key = IntArrayList.from(action.preconditions().length);
            key.add(action.preconditions());
            key.add(action.effects());
            int id = seen.intern(key.toArray());
            if (id == kept.size()) {
                kept.add(action);
            } else if (action.cost() < kept.get(id).cost()) {
                kept.set(id, action);
            }
        }
        return kept;
    }

    /** Follows the cheapest supporters of a rule's private conditions back to shared fluents; returns their cost. */
    private static int regress(int last, DisRpg graph, IntArrayList needs, IntHashSet visited) {
        int cost = 0;
        IntArrayList pending = IntArrayList.from(last);
        while (!pending.isEmpty()) {
            int rule = pending.removeLast();
            if (rule != Exploration.NO_RULE && visited.add(rule)) {
                cost += graph.rules().costOf(rule);
                for (int fluent : graph.rules().conditionsOf(rule)) {
                    if (graph.task().visibility().isPrivate(fluent)) {
                        pending.add(graph.exploration().supporterOf(fluent));
                    } else {
                        needs.add(fluent);
                    }
                }
            }
        }
        return cost;
    }
}

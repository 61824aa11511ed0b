package dev.baton.agent.forward;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.Exploration;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.TupleTable;
import dev.baton.agent.task.Visibility;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an agent can do for others, in shared fluents only: given {@code needs}, it can bring about {@code gives} at
 * about {@code cost}. Peers' heuristics use abilities in place of the operators that they do not know.
 */
record Ability(int[] needs, int[] gives, int cost) {
    /**
     * Each rule with a shared effect yields two abilities. One asks only for the rule's shared conditions and prices the
     * private ones as the dis-RPG does; together these never understate what the agent can do, so a dead end under them is
     * real. The other also asks for the shared fluents that the private conditions rest on, and is cheaper: it tells a
     * peer what to provide.
     */
    static List<Ability> of(DisRpg graph) {
        Visibility visibility = graph.task().visibility();
        Rules rules = graph.rules();
        List<Ability> abilities = new ArrayList<>();
        for (int rule = 0; rule < rules.size(); rule++) {
            int[] gives = asPeersSee(rules.effectsOf(rule), visibility);
            boolean usable = graph.exploration().costToEnable(rule) != Exploration.UNREACHED;
            if (usable && gives.length > 0 && rules.operatorOf(rule) != Rules.NO_OPERATOR) {
                int[] needs = asPeersSee(rules.conditionsOf(rule), visibility);
                long cost = rules.costOf(rule);
                for (int fluent : Ints.filter(rules.conditionsOf(rule), visibility::isPrivate)) {
                    cost += graph.exploration().costOf(fluent);
                }
                IntArrayList deepNeeds = new IntArrayList();
                int deepCost = regress(rule, graph, deepNeeds, new IntHashSet());
                Ability deep = new Ability(asPeersSee(deepNeeds.toArray(), visibility), gives, deepCost);
                abilities.add(deep);
                if (deep.needs().length > needs.length) {
                    abilities.add(new Ability(needs, gives, (int) Math.min(1 << 20, Math.max(cost, deepCost + 1))));
                }
            }
        }
        return cheapestOfEach(abilities);
    }

    /** One ability for each pair of needs and gives. */
    static List<Ability> cheapestOfEach(List<Ability> abilities) {
        TupleTable seen = new TupleTable();
        List<Ability> kept = new ArrayList<>();
        for (Ability ability : abilities) {
            IntArrayList key = IntArrayList.from(ability.needs.length);
            key.add(ability.needs);
            key.add(ability.gives);
            int id = seen.intern(key.toArray());
            if (id == kept.size()) {
                kept.add(ability);
            } else if (ability.cost < kept.get(id).cost) {
                kept.set(id, ability);
            }
        }
        return kept;
    }

    static List<Statement> toStatements(List<Ability> abilities) {
        List<Statement> statements = new ArrayList<>();
        for (int item = 0; item < abilities.size(); item++) {
            Ability ability = abilities.get(item);
            statements.add(new Statement(Relation.PRECONDITION, item, 0, 0, ability.needs));
            statements.add(new Statement(Relation.EFFECT, item, 0, ability.cost, ability.gives));
        }
        return statements;
    }

    static List<Ability> fromStatements(List<Statement> statements) {
        Map<Integer, int[]> needs = new TreeMap<>();
        statements.stream()
                .filter(statement -> statement.relation() == Relation.PRECONDITION)
                .forEach(statement -> needs.put(statement.item(), statement.fluents()));
        return statements.stream()
                .filter(statement -> statement.relation() == Relation.EFFECT)
                .map(effects -> new Ability(
                        needs.getOrDefault(effects.item(), new int[0]), effects.fluents(), effects.number()))
                .toList();
    }

    /**
     * Without what no peer is told. A hidden value of a shared variable becomes "some other value", which is what peers
     * see when this agent has written it. So abilities that differ only in such values are one, and cannot be counted.
     */
    private static int[] asPeersSee(int[] fluents, Visibility visibility) {
        Vocabulary vocabulary = visibility.vocabulary();
        IntArrayList seen = new IntArrayList(fluents.length);
        for (int fluent : fluents) {
            if (!visibility.audienceOf(fluent).isEmpty()) {
                seen.add(fluent);
            } else if (vocabulary.isValue(fluent) && !visibility.isPrivate(fluent)) {
                seen.add(vocabulary.otherValue(
                        vocabulary.variableOf(fluent), visibility.roster().self()));
            }
        }
        return Ints.distinct(seen);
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

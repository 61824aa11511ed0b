package dev.baton.agent.refine.utility;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.EmptyPlanMessage.ValueChange;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The domain transition graphs of the variables whose values are objects: the cheapest way from each value to each other.
 * The dis-RPG measures only from the initial state, which says little once a truck has moved.
 */
public final class TransitionGraphs {
    /** The cheapest way from a value to a target: a first transition and the rest, or neither at the target itself. */
    record Route(
            int from,
            int cost,
            @Nullable Transition first,
            @Nullable Route rest) {
        List<Transition> transitions() {
            List<Transition> all = new ArrayList<>();
            for (Route at = this; at != null && at.first != null; at = at.rest) {
                all.add(at.first);
            }
            return all;
        }
    }

    private static final int HIDDEN_START = -2;
    private static final int DEAREST = 1 << 20;

    private final DisRpg graph;
    private final Task task;
    private final Vocabulary vocabulary;
    /** By new value, and then by old. */
    private final Map<Integer, Map<Integer, Transition>> cheapest = new TreeMap<>();

    private final BitSet carried = new BitSet();
    private final IntObjectHashMap<Map<Integer, Route>> routes = new IntObjectHashMap<>();
    private final IntIntHashMap initialValues = new IntIntHashMap();

    /** Starts with this agent's own. */
    public TransitionGraphs(DisRpg graph) {
        this.graph = graph;
        this.task = graph.task();
        this.vocabulary = task.vocabulary();
        for (Operator operator : task.operators()) {
            for (int effect : Ints.filter(operator.possibleEffects(), this::covers)) {
                add(transitionOf(operator, effect));
            }
        }
    }

    /** Whether the fluent gives a variable an object as its value. */
    boolean covers(int fluent) {
        return vocabulary.isValue(fluent) && vocabulary.valueOf(fluent) > Vocabulary.UNSTATED;
    }

    /** Whether changing the fluent's variable may need another to change, as a package needs a truck. */
    boolean isCarried(int fluent) {
        return carried.get(vocabulary.variableOf(fluent));
    }

    /** Where the value is hidden, a stand-in from which a transition leads to the value that the dis-RPG reaches first. */
    int initialValue(int variable) {
        if (!initialValues.containsKey(variable)) {
            int first = Arrays.stream(Ints.filter(vocabulary.fluentsOf(variable), this::covers))
                    .boxed()
                    .min(Comparator.comparingInt(graph::costOf))
                    .orElseThrow();
            if (!task.holdsInitially(first)) {
                add(new Transition(HIDDEN_START, first, new int[0], graph.costOf(first)));
            }
            initialValues.put(variable, task.holdsInitially(first) ? first : HIDDEN_START);
        }
        return initialValues.get(variable);
    }

    /** Null if this agent knows of none. */
    @Nullable
    Route route(int from, int to) {
        if (!routes.containsKey(to)) {
            routes.put(to, routesTo(to, value -> true));
        }
        return routes.get(to).get(from);
    }

    /**
     * The transitions between values that this agent keeps from no one who has the variable. A way through withheld values
     * counts as one transition, so nothing shows how many of those there are.
     */
    public List<ValueChange> shareable() {
        Map<Agents, List<ValueChange>> byAudience = new LinkedHashMap<>();
        for (int to : cheapest.keySet().stream().filter(this::isOpen).toList()) {
            for (Route route : routesTo(to, value -> !isOpen(value)).values()) {
                List<Transition> way = route.transitions();
                if (!way.isEmpty() && (route.from() == Transition.ANYWHERE || isOpen(route.from()))) {
                    Agents audience = task.visibility().audienceOf(to);
                    List<ValueChange> told = byAudience.computeIfAbsent(audience, unused -> new ArrayList<>());
                    Transition whole =
                            way.size() == 1 ? way.get(0) : new Transition(route.from(), to, new int[0], route.cost());
                    told.add(whole.toChange(List.copyOf(byAudience.keySet()).indexOf(audience)));
                }
            }
        }
        return byAudience.values().stream().flatMap(List::stream).toList();
    }

    /** Takes up a transition of a peer. */
    public void hear(ValueChange change) {
        add(Transition.of(change, vocabulary));
    }

    private void add(Transition transition) {
        if (transition.from() != transition.to() && fullCost(transition) < DEAREST) {
            cheapest.computeIfAbsent(transition.to(), to -> new TreeMap<>())
                    .merge(
                            transition.from(),
                            transition,
                            (old, other) -> fullCost(other) < fullCost(old) ? other : old);
            if (transition.needs().length > 0) {
                carried.set(vocabulary.variableOf(transition.to()));
            }
            if (!routes.isEmpty()) {
                routes.release();
            }
        }
    }

    private Transition transitionOf(Operator operator, int effect) {
        Visibility visibility = task.visibility();
        int from = Transition.ANYWHERE;
        IntArrayList needs = new IntArrayList();
        long cost = graph.weights().of(operator);
        for (int needed : operator.preconditions()) {
            if (covers(needed) && vocabulary.variableOf(needed) == vocabulary.variableOf(effect)) {
                from = needed;
            } else if (covers(needed)
                    && visibility.audienceOf(needed).containsAll(visibility.linkedTo(vocabulary.variableOf(effect)))) {
                needs.add(needed);
            } else {
                cost += graph.costOf(needed);
            }
        }
        return new Transition(from, effect, needs.toArray(), (int) Math.min(cost, DEAREST));
    }

    private int fullCost(Transition transition) {
        long cost = transition.cost();
        for (int needed : transition.needs()) {
            cost += graph.costOf(needed);
        }
        return (int) Math.min(cost, DEAREST);
    }

    /** Dijkstra's algorithm, backwards, along the ways whose inner values all qualify. */
    private Map<Integer, Route> routesTo(int target, IntPredicate mayPass) {
        Map<Integer, Route> settled = new LinkedHashMap<>();
        PriorityQueue<Route> queue =
                new PriorityQueue<>(Comparator.comparingInt(Route::cost).thenComparingInt(Route::from));
        queue.add(new Route(target, 0, null, null));
        while (!queue.isEmpty()) {
            Route route = queue.remove();
            int value = route.from();
            if (settled.putIfAbsent(value, route) == null
                    && cheapest.containsKey(value)
                    && (value == target || mayPass.test(value))) {
                for (Transition last : cheapest.get(value).values()) {
                    queue.add(new Route(last.from(), Math.min(DEAREST, route.cost() + fullCost(last)), last, route));
                }
            }
        }
        return settled;
    }

    private boolean isOpen(int fluent) {
        return fluent != HIDDEN_START
                && !task.visibility().isPrivate(fluent)
                && !task.visibility().isWithheld(fluent);
    }
}

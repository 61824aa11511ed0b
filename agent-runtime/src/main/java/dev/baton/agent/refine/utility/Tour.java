package dev.baton.agent.refine.utility;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.partial.StepOrder;
import dev.baton.agent.refine.utility.TransitionGraphs.Route;
import dev.baton.agent.sharing.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Guesses how a plan's open goals on one variable will be closed. The variable has one value at a time, so it must visit
 * them in turn: from where the plan's steps leave it, always to the nearest goal that waits for no other.
 */
final class Tour {
    /**
     * A value that a step leaves behind, and that no other has used up.
     *
     * @param readers the steps that need it to stay until they are done
     */
    record Stop(int step, int value, List<Integer> readers) {}

    /** @param route null where only the dis-RPG gives the cost */
    record Leg(Stop from, OpenGoal to, @Nullable Route route, int cost) {}

    /** Is told of each leg in turn, and answers with the time step after which its goal could hold. */
    interface LegVisitor {
        int travel(Leg leg, int departure);
    }

    private static final Stop NOWHERE = new Stop(PartialPlan.INIT, Transition.ANYWHERE, List.of());

    /** For a goal that the variable seems to have no chance to visit. That is no proof, since views are partial. */
    private static final int NO_ROUTE_PENALTY = 10 * Weights.STEP;

    private final EffectSupply supply;
    private final StepOrder order;
    private final TransitionGraphs transitions;
    private final DisRpg graph;
    private final int[] times;
    private final List<OpenGoal> goals;
    private final List<OpenGoal> waiting;
    private final List<Stop> stops = new ArrayList<>();
    private final Map<OpenGoal, int[]> passersBy = new HashMap<>();

    /** {@code goals} are all on one variable, and {@code times} are the steps' earliest. */
    Tour(EffectSupply supply, TransitionGraphs transitions, DisRpg graph, int[] times, List<OpenGoal> goals) {
        this.supply = supply;
        this.order = supply.plan().order();
        this.transitions = transitions;
        this.graph = graph;
        this.times = times.clone();
        this.goals = goals;
        this.waiting = new ArrayList<>(goals);
    }

    void take(LegVisitor visitor) {
        findStops();
        while (!waiting.isEmpty()) {
            Leg leg = nextLeg();
            if (leg.from().value() != leg.to().fluent()
                    || supply.usesUp(leg.to().step(), leg.to().fluent())) {
                stops.remove(leg.from());
                if (!supply.usesUp(leg.to().step(), leg.to().fluent())) {
                    stops.add(new Stop(leg.to().step(), leg.to().fluent(), List.of()));
                }
            }
            waiting.remove(leg.to());
            delay(leg.to().step(), visitor.travel(leg, departureFrom(leg)) + 1);
        }
    }

    /** The steps that could leave behind what the goal only reads. */
    private int[] passersBy(OpenGoal goal) {
        IntArrayList steps = new IntArrayList();
        for (int step = 0; step < times.length && !supply.usesUp(goal.step(), goal.fluent()); step++) {
            if (supply.couldSupport(step, goal) && !isLedAway(step, goal)) {
                steps.add(step);
            }
        }
        return steps.toArray();
    }

    private boolean isLedAway(int producer, OpenGoal goal) {
        for (OpenGoal other : goals) {
            if (other.fluent() != goal.fluent() && order.isBetween(other.step(), producer, goal.step())) {
                return true;
            }
        }
        return false;
    }

    private void findStops() {
        Vocabulary vocabulary = graph.task().vocabulary();
        int variable = vocabulary.variableOf(goals.get(0).fluent());
        List<CausalLink> links = new ArrayList<>(supply.links());
        links.removeIf(link -> vocabulary.variableOf(link.fluent()) != variable);
        addStop(PartialPlan.INIT, transitions.initialValue(variable), links);
        for (int step = PartialPlan.FIRST_STEP; step < times.length; step++) {
            for (int effect : supply.plan().steps().get(step).effects()) {
                if (vocabulary.variableOf(effect) == variable && !vocabulary.isNegated(effect)) {
                    addStop(step, effect, links);
                }
            }
        }
    }

    private void addStop(int step, int value, List<CausalLink> links) {
        List<Integer> readers = new ArrayList<>();
        for (CausalLink link : links) {
            if (link.producer() == step) {
                if (supply.usesUp(link.consumer(), link.fluent())) {
                    return;
                }
                readers.add(link.consumer());
            }
        }
        stops.add(new Stop(step, value, readers));
    }

    /** A goal that the variable will pass anyway is worth a journey only when no other is left to go to. */
    private Leg nextLeg() {
        Leg next = null;
        OpenGoal deferred = null;
        for (OpenGoal goal : waiting) {
            if (waitsForAny(goal.step())) {
                continue;
            }
            int[] passing = passersBy.computeIfAbsent(goal, this::passersBy);
            for (int step : passing) {
                if (isReached(step)) {
                    return new Leg(new Stop(step, goal.fluent(), List.of()), goal, null, 0);
                }
            }
            if (passing.length > 0) {
                deferred = goal;
                continue;
            }
            Leg leg = shortestLegTo(goal);
            // A goal that only reads the value goes first, since the other would take it away.
            if (next == null
                    || leg.cost() < next.cost()
                    || (leg.cost() == next.cost() && !supply.usesUp(goal.step(), goal.fluent()))) {
                next = leg;
            }
        }
        return next != null ? next : shortestLegTo(Objects.requireNonNull(deferred));
    }

    private Leg shortestLegTo(OpenGoal goal) {
        int fromTheStart = graph.costToProduce(goal.fluent());
        Route afresh = transitions.route(Transition.ANYWHERE, goal.fluent());
        Leg shortest = afresh == null ? null : new Leg(NOWHERE, goal, afresh, afresh.cost());
        for (Stop stop : stops) {
            if (canLeadTo(stop, goal)) {
                Route route = transitions.route(stop.value(), goal.fluent());
                // The dis-RPG also knows of the ways that peers keep to themselves.
                Leg leg = route == null || (stop.step() == PartialPlan.INIT && fromTheStart < route.cost())
                        ? new Leg(stop, goal, null, fromTheStart)
                        : new Leg(stop, goal, route, route.cost());
                shortest = shortest == null || leg.cost() < shortest.cost() ? leg : shortest;
            }
        }
        return shortest == null ? new Leg(NOWHERE, goal, null, fromTheStart + NO_ROUTE_PENALTY) : shortest;
    }

    private boolean canLeadTo(Stop stop, OpenGoal goal) {
        for (int reader : stop.readers()) {
            if (!order.allows(reader, goal.step())) {
                return false;
            }
        }
        return order.allows(stop.step(), goal.step()) && isReached(stop.step());
    }

    /** Whether the variable has come as far as this step. */
    private boolean isReached(int step) {
        for (OpenGoal other : waiting) {
            if (other.step() == step) {
                return false;
            }
        }
        return !waitsForAny(step);
    }

    private boolean waitsForAny(int step) {
        for (OpenGoal other : waiting) {
            if (order.precedes(other.step(), step)) {
                return true;
            }
        }
        return false;
    }

    private int departureFrom(Leg leg) {
        int time = times[leg.from().step()];
        for (int reader : leg.from().readers()) {
            time = Math.max(time, leg.cost() == 0 ? 0 : times[reader]);
        }
        return time;
    }

    /** The step can be taken no sooner than this, which may put off those after it. */
    private void delay(int step, int time) {
        int delay = time - times[step];
        for (int other = 0; other < times.length && delay > 0; other++) {
            times[other] += other == step || order.precedes(step, other) ? delay : 0;
        }
    }
}

package dev.baton.agent.refine.utility;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.refine.partial.Causality;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.partial.PlanStep;
import dev.baton.agent.refine.utility.TransitionGraphs.Route;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Roughly completes a plan, to learn what its open goals will cost and how long it will take. Variables that are carried
 * go on their {@link Tour}s first. What their transitions need becomes stand-in steps, whose goals join the tours of the
 * carriers. So a truck's way is counted once, however many packages ride along.
 */
final class RoughCompletion {
    private static final int DEAREST = 1000 * Weights.STEP;
    private static final int[] NO_EFFECTS = {};

    private final DisRpg graph;
    private final Task task;
    private final Causality causality;
    private final TransitionGraphs transitions;
    /** For each step, the time step before whose end its open goals cannot hold. */
    private final IntArrayList waits = new IntArrayList();

    private PartialPlan plan;
    private int common;
    private int hidden;

    RoughCompletion(DisRpg graph, Causality causality, TransitionGraphs transitions, PartialPlan plan) {
        this.graph = graph;
        this.task = graph.task();
        this.causality = causality;
        this.transitions = transitions;
        this.plan = plan;
        waits.resize(plan.size());
    }

    /** Counts a goal that is on no tour. */
    void charge(OpenGoal goal, int cost, int ready) {
        waits.set(goal.step(), Math.max(waits.get(goal.step()), Math.min(ready, DEAREST / Weights.STEP)));
        if (!goal.isChoice() && task.visibility().isSeenByAll(goal.fluent())) {
            common += Math.min(cost, DEAREST);
        } else {
            hidden += Math.min(cost, DEAREST);
        }
    }

    /** Counts these goals, which all ask for objects as values. */
    void tour(List<OpenGoal> goals) {
        int known = plan.openGoals().size();
        takeTours(
                goals.stream()
                        .filter(goal -> transitions.isCarried(goal.fluent()))
                        .toList(),
                this::carry);
        List<OpenGoal> carriers = new ArrayList<>(goals);
        carriers.removeIf(goal -> transitions.isCarried(goal.fluent()));
        carriers.addAll(plan.openGoals().subList(known, plan.openGoals().size()));
        takeTours(carriers, (leg, departure) -> arrive(leg, departure, leg.cost()));
    }

    /** For the open goals that every agent sees. */
    int common() {
        return common;
    }

    int hidden() {
        return hidden;
    }

    int timeSteps() {
        return times()[PartialPlan.GOAL] - 1;
    }

    private void takeTours(List<OpenGoal> goals, Tour.LegVisitor visitor) {
        if (goals.isEmpty()) {
            return;
        }
        Map<Integer, List<OpenGoal>> byVariable = new TreeMap<>();
        goals.forEach(goal -> byVariable
                .computeIfAbsent(task.vocabulary().variableOf(goal.fluent()), variable -> new ArrayList<>())
                .add(goal));
        EffectSupply supply = new EffectSupply(plan, causality);
        int[] times = times();
        byVariable.values().forEach(same -> new Tour(supply, transitions, graph, times, same).take(visitor));
    }

    private int carry(Tour.Leg leg, int departure) {
        Route route = leg.route();
        if (route == null) {
            return arrive(leg, departure, leg.cost());
        }
        int cost = 0;
        List<Integer> earlier = new ArrayList<>(leg.from().readers());
        earlier.add(leg.from().step());
        for (Transition transition : route.transitions()) {
            cost += transition.cost();
            int[] carriers = Ints.filter(transition.needs(), needed -> mayCarry(needed, leg.to()));
            for (int needed : transition.needs()) {
                cost += Ints.contains(carriers, needed) ? 0 : graph.costOf(needed);
            }
            if (carriers.length > 0) {
                earlier = List.of(addStandIn(carriers, earlier, leg.to().step()));
            }
        }
        return arrive(leg, departure, cost);
    }

    /** What all see must be estimated alike by all, so a hidden goal adds nothing to a tour that all see. */
    private boolean mayCarry(int needed, OpenGoal goal) {
        return !transitions.isCarried(needed)
                && task.visibility().isSeenByAll(needed) == task.visibility().isSeenByAll(goal.fluent());
    }

    private int addStandIn(int[] preconditions, List<Integer> earlier, int later) {
        int id = plan.size();
        plan = plan.withStep(new PlanStep(0, preconditions, NO_EFFECTS, null)).withOrdering(new Ordering(id, later));
        waits.add(0);
        for (int step : earlier) {
            if (plan.order().allows(step, id)) {
                plan = plan.withOrdering(new Ordering(step, id));
            }
        }
        return id;
    }

    private int arrive(Tour.Leg leg, int departure, int cost) {
        int ready = departure + cost / Weights.STEP;
        charge(leg.to(), cost, ready);
        return ready;
    }

    private int[] times() {
        return plan.order().earliestTimes(waits.toArray());
    }
}

package dev.baton.agent.forward.auction;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.heuristic.RelaxedPlanHeuristic;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.ints.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What an agent might do next, and what it waits for: the fluents at which its part of the joint relaxed plan ends and begins. */
final class Targets {
    /** How soon a target should be pursued. One of a later kind waits until no agent has one of an earlier kind. */
    enum Urgency {
        /** A goal, what a peer waits for, or a step that is ready and that a later one of the agent's needs. */
        NOW(0),
        /** What a peer seems to need, by its projected actions. */
        GUESSED(1),
        /** A goal that later steps may well undo, such as being back home. */
        LAST(2);

        private final int degree;

        Urgency(int degree) {
            this.degree = degree;
        }

        int degree() {
            return degree;
        }
    }

    /**
     * Fluents to reach together.
     *
     * @param priority that of the goal that they serve, which comes off the price
     * @param asked whether it is for a peer
     */
    record Target(int[] fluents, int cost, Urgency urgency, int priority, boolean asked) {}

    private final StateModel model;
    private final BitSet undone;
    private final OwnReach reach;
    private final int[] state;
    private final List<Target> found = new ArrayList<>();
    private final SortedMap<Integer, Integer> wanted = new TreeMap<>();
    private final SortedMap<Integer, Integer> wantedLater = new TreeMap<>();
    private final IntArrayList ownGoals = new IntArrayList();
    private final IntArrayList reliedOn = new IntArrayList();

    /** The heuristic must stand at the state, and the reach until the peers have been heard. */
    Targets(StateModel model, RelaxedPlanHeuristic joint, OwnReach reach, int[] state, Priorities priorities) {
        this.model = model;
        this.undone = joint.goalsUndone();
        this.reach = reach;
        this.state = state;
        joint.forEachRuleOfPlan(priorities::of, this::visit);
    }

    /**
     * What only peers can bring about, with its priority: for the steps that lack just one such fluent or, failing those,
     * for all that lack nothing private.
     */
    SortedMap<Integer, Integer> wanted() {
        return wanted.isEmpty() ? wantedLater : wanted;
    }

    /** Takes up what a peer waits for. */
    void hear(int need, int priority) {
        if (model.layout().hasBit(need)) {
            add(new int[] {need}, Urgency.NOW, priority, true);
        }
    }

    /** Some may be there twice. */
    List<Target> all() {
        return found;
    }

    /** Whether another state still has the goals that are met for good, and all that is ready for peers. */
    boolean areSparedBy(int[] after) {
        return model.layout().holdAll(after, reliedOn.toArray());
    }

    /** Whether the goals that the agent can meet alone are still in its reach from another state. This moves the reach. */
    boolean stayInReachFrom(int[] after) {
        reach.startFrom(after);
        return reach.costOf(ownGoals.toArray()) != OwnReach.OUT_OF_REACH;
    }

    private void visit(RelaxedPlanHeuristic.Step step) {
        int[] needs = Ints.filter(step.needs(), model.layout()::hasBit);
        int[] missing = Ints.filter(needs, need -> reach.costOf(need) == OwnReach.OUT_OF_REACH);
        if (step.operator() == Rules.NO_OPERATOR) {
            reliedOn.add(Ints.filter(needs, need -> model.layout().holds(state, need) && !undone.get(need)));
            if (step.isGoal() && missing.length == 0) {
                boolean fleeting = Ints.any(
                        needs,
                        need -> undone.get(need) || (model.task().visibility().isPrivate(need) && reach.isPlace(need)));
                ownGoals.add(needs);
                add(needs, fleeting ? Urgency.LAST : Urgency.NOW, step.priority());
            } else {
                Arrays.stream(needs)
                        .forEach(need -> add(
                                new int[] {need}, undone.get(need) ? Urgency.LAST : Urgency.GUESSED, step.priority()));
            }
        } else if (missing.length > 0) {
            if (!Ints.any(missing, model.task().visibility()::isPrivate)) {
                Arrays.stream(missing)
                        .forEach(need ->
                                (missing.length == 1 ? wanted : wantedLater).merge(need, step.priority(), Math::max));
            }
            Arrays.stream(needs)
                    .filter(reach::isOneLastingStepAway)
                    .forEach(need -> add(new int[] {need}, Urgency.NOW, step.priority()));
        }
    }

    private void add(int[] fluents, Urgency urgency, int priority) {
        add(fluents, urgency, priority, urgency == Urgency.GUESSED);
    }

    private void add(int[] fluents, Urgency urgency, int priority, boolean asked) {
        int cost = model.layout().holdAll(state, fluents) ? OwnReach.OUT_OF_REACH : reach.costOf(fluents);
        if (cost != OwnReach.OUT_OF_REACH) {
            found.add(new Target(fluents, cost, urgency, priority, asked));
        }
    }
}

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

/** What an agent might do next, and what it waits for: the fluents at which its part of the joint relaxed plan ends and begins. */
final class Targets {
    /** How soon a target should be pursued. One of a later kind waits until no agent has one of an earlier kind. */
    enum Urgency {
        /** A goal, what a peer waits for, or a step that is ready and that a later one of the agent's needs. */
        NOW,
        /** What a peer seems to need, by its projected actions. */
        GUESSED,
        /** A goal that the relaxed plan would undo again. */
        LAST
    }

    /** Fluents to reach together. */
    record Target(int[] fluents, int cost, Urgency urgency) {}

    private final StateModel model;
    private final BitSet undone;
    private final OwnReach reach;
    private final int[] state;
    private final List<Target> found = new ArrayList<>();
    private final IntArrayList wanted = new IntArrayList();
    private final IntArrayList reliedOn = new IntArrayList();

    /** The heuristic must stand at the state, and the reach until the peers have been heard. */
    Targets(StateModel model, RelaxedPlanHeuristic joint, OwnReach reach, int[] state) {
        this.model = model;
        this.undone = joint.goalsUndone();
        this.reach = reach;
        this.state = state;
        joint.forEachRuleOfPlan(this::visit);
    }

    /** What only peers can bring about, for the steps that need nothing else that is out of reach. */
    int[] wanted() {
        return Ints.distinct(wanted);
    }

    /** Takes up what a peer waits for. */
    void hear(int[] needs) {
        Arrays.stream(needs).filter(model.layout()::hasBit).forEach(need -> add(new int[] {need}, Urgency.NOW));
    }

    /** Some may be there twice. */
    List<Target> all() {
        return found;
    }

    /** Whether another state still has the goals that are met for good, and all that is ready for peers. */
    boolean areSparedBy(int[] after) {
        return model.layout().holdAll(after, reliedOn.toArray());
    }

    private void visit(RelaxedPlanHeuristic.Step step) {
        int[] needs = Ints.filter(step.needs(), model.layout()::hasBit);
        int[] missing = Ints.filter(needs, need -> reach.costOf(need) == OwnReach.OUT_OF_REACH);
        if (step.operator() == Rules.NO_OPERATOR) {
            reliedOn.add(Ints.filter(needs, need -> model.layout().holds(state, need) && !undone.get(need)));
            if (step.isGoal() && missing.length == 0) {
                add(needs, Ints.any(needs, undone::get) ? Urgency.LAST : Urgency.NOW);
            } else {
                Arrays.stream(needs)
                        .forEach(need -> add(new int[] {need}, undone.get(need) ? Urgency.LAST : Urgency.GUESSED));
            }
        } else if (missing.length > 0) {
            if (!Ints.any(missing, model.task().visibility()::isPrivate)) {
                wanted.add(missing);
            }
            Arrays.stream(needs)
                    .filter(reach::isOneLastingStepAway)
                    .forEach(need -> add(new int[] {need}, Urgency.NOW));
        }
    }

    private void add(int[] fluents, Urgency urgency) {
        int cost = model.layout().holdAll(state, fluents) ? OwnReach.OUT_OF_REACH : reach.costOf(fluents);
        if (cost != OwnReach.OUT_OF_REACH) {
            found.add(new Target(fluents, cost, urgency));
        }
    }
}

package dev.baton.agent.refine;

import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.partial.Refinement;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Vocabulary;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A refinement plan (Definition 10), kept as its difference from its base plan.
 *
 * @param id the same for every agent
 * @param proposer whose the steps of its refinement are
 * @param actors the agents that have steps in it
 * @param reported the sum of what its proposers have said of the open goals that not everyone sees
 * @param headStart what it is spared in utility for descending from an attempt at a private goal
 */
record RefinementPlan(
        int id,
        @Nullable RefinementPlan base,
        @Nullable Refinement refinement,
        int proposer,
        Agents actors,
        int reported,
        int headStart) {
    RefinementPlan withHeadStart(int more) {
        return new RefinementPlan(id, base, refinement, proposer, actors, reported, headStart + more);
    }

    /** The agent of each real step, by id, for the plan of this size that it stands for. */
    int[] owners(int size) {
        int[] owners = new int[size];
        int end = size;
        for (RefinementPlan at = this; at != null && at.refinement != null; at = at.base) {
            int start = end - at.refinement.steps().size();
            Arrays.fill(owners, start, end, at.proposer);
            end = start;
        }
        return owners;
    }

    PartialPlan toPlan(PartialPlan empty, Vocabulary vocabulary) {
        Deque<Refinement> refinements = new ArrayDeque<>();
        for (RefinementPlan at = this; at != null && at.refinement != null; at = at.base) {
            refinements.push(at.refinement);
        }
        PartialPlan plan = empty;
        for (Refinement next : refinements) {
            plan = next.applyTo(plan, vocabulary);
        }
        return plan;
    }
}

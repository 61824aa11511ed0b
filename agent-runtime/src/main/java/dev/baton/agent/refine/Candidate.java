package dev.baton.agent.refine;

import dev.baton.agent.task.Agents;
import dev.baton.agent.task.Vocabulary;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A proposed plan, kept as its difference from its base plan.
 *
 * @param id the same for every agent
 * @param actors the agents that have steps in it
 * @param reported the sum of what its proposers have said of the open goals that not everyone sees
 * @param headStart what it is spared in utility for descending from an attempt at a private goal
 */
record Candidate(
        int id, @Nullable Candidate base, @Nullable Refinement refinement, Agents actors, int reported, int headStart) {
    Candidate withHeadStart(int more) {
        return new Candidate(id, base, refinement, actors, reported, headStart + more);
    }

    PartialPlan toPlan(PartialPlan empty, Vocabulary vocabulary) {
        Deque<Refinement> refinements = new ArrayDeque<>();
        for (Candidate at = this; at != null && at.refinement != null; at = at.base) {
            refinements.push(at.refinement);
        }
        PartialPlan plan = empty;
        for (Refinement next : refinements) {
            plan = next.applyTo(plan, vocabulary);
        }
        return plan;
    }
}

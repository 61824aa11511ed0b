package dev.baton.agent.plan;

import dev.baton.agent.plan.PartialOrderPlan.CausalLink;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one agent knows of a plan. It sees every step's id, time and owner, and every ordering.
 *
 * @param told what it was told of its peers' steps, by step id
 * @param causalLinks the links whose fluents it may see
 */
public record PlanView(String agent, Map<Integer, Outline> told, List<CausalLink> causalLinks) {
    /** The shared preconditions and effects of a peer's step. */
    public record Outline(List<String> preconditions, List<String> effects) {}

    /** What stands in for the action and arguments of a step; empty for the agent's own steps. */
    public Optional<Outline> outline(Step step) {
        return step.agent().equals(agent)
                ? Optional.empty()
                : Optional.of(told.getOrDefault(step.id(), new Outline(List.of(), List.of())));
    }
}

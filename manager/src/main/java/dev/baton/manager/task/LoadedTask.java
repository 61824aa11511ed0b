package dev.baton.manager.task;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Role;
import java.util.List;

/**
 * A task that has been read and checked.
 *
 * @param agents in the order of their lower-case names, however they were given
 * @param openWorld whether an unstated fact is unknown, rather than false
 * @param world what a plan is validated against: the agents' roles, or the one unsplit role of an unfactored task
 * @param narrowed whether the task has facts, steps or ways to meet a goal that no one agent may see
 * @param warnings each ready to print
 * @param options the defaults that {@code scenario.yaml} sets
 * @param description from {@code scenario.yaml}, or empty
 */
public record LoadedTask(
        List<AgentFiles> agents,
        boolean openWorld,
        List<Role> world,
        boolean narrowed,
        List<String> warnings,
        String description,
        RunOptions options) {
    /** Whether no agent has time, rules, constraints, or numbers other than action costs. */
    public boolean isClassical() {
        return world.stream().allMatch(Role::isClassical);
    }

    /** Whether the agents' files were made from one unfactored task. */
    public boolean isSplit() {
        return world.stream().anyMatch(role -> role.dialect() == Dialect.UNFACTORED);
    }
}

package dev.baton.agent.language;

import java.util.List;

/**
 * An action schema.
 *
 * @param name as written
 * @param parameters MA-PDDL's {@code :agent}, where there is one, comes first
 */
public record Action(String name, List<Parameter> parameters, Formula precondition, List<Effect> effects) {}

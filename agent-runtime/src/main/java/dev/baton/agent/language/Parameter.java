package dev.baton.agent.language;

import java.util.List;

/**
 * A variable of an action or quantifier. No two that are in scope together have one name.
 *
 * @param name starts with {@code ?}
 * @param objects what its type allows
 */
public record Parameter(String name, List<String> objects) {}

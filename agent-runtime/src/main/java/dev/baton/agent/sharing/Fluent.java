package dev.baton.agent.sharing;

import org.jspecify.annotations.Nullable;

/**
 * A fluent (Definition 2) by name: the variable has the value or, if negated, is known not to have it. A predicate's variable has the
 * values {@code #true} and {@code #false}, and its fluents are never negated.
 *
 * @param value null in a {@linkplain HiddenValues marker}
 */
public record Fluent(Variable variable, @Nullable String value, boolean negated) {}

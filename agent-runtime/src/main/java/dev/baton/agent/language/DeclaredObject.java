package dev.baton.agent.language;

/**
 * An object or constant.
 *
 * @param secret whether MA-PDDL's {@code :private} covers it
 */
public record DeclaredObject(String spelling, boolean secret) {}

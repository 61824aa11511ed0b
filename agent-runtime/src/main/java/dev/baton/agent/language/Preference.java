package dev.baton.agent.language;

/**
 * A goal that a plan may miss, at the price that the metric puts on its name. Each instance of a universal preference is
 * one of its own.
 *
 * @param name in lower case; empty if it has none
 */
public record Preference(String name, Formula formula) {}

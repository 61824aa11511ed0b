package dev.baton.agent.language;

import java.util.List;

/** A role, with what else its files say that matters to a task of several agents. */
public record Reading(Role role, Goals goals, Ownership ownership, List<Lookup> lookups) {
    /** A function that is used inside another term, and the values that this agent can name for it. */
    public record Lookup(Node place, String function, List<String> values) {}
}

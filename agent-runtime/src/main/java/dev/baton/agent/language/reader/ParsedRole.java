package dev.baton.agent.language.reader;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Node;
import java.util.List;

/** A role, with what else its files say that matters to a task of several agents. */
public record ParsedRole(Role role, GoalConjuncts goals, Ownership ownership, List<Lookup> lookups) {
    /** A function that is used inside another term, and the values that this agent can name for it. */
    public record Lookup(Node place, String function, List<String> values) {}
}

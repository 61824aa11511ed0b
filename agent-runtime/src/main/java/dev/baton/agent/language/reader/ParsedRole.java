package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Node;
import java.util.List;

/** A role, with what else its files say that matters to a task of several agents. */
public record ParsedRole(
        Role role, GoalConjuncts goals, Ownership ownership, List<Lookup> lookups, List<Factor> factors) {
    /** A function that is used inside another term, and the values that this agent can name for it. */
    public record Lookup(Node place, String function, List<String> values) {}

    /** A number that stands in the metric by its initial value, and the terms that it multiplies or divides. */
    public record Factor(Node place, Atom number, Metric scaled) {}
}

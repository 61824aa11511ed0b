package dev.baton.agent.language;

import java.util.List;

/**
 * A rule of a derived predicate: the head holds for each choice of the parameters under which the body does. Each agent
 * derives by its own rules, and tells no one the result.
 *
 * @param stratum from 0; a body negates only the derived predicates of lower strata, and reads none of higher ones
 */
public record Derivation(List<Parameter> parameters, Atom head, Formula body, int stratum) {}

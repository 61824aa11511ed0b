package dev.baton.agent.message;

/**
 * What an agent can do for others, in shared fluents only, at about this cost. Peers' heuristics use projected actions in
 * place of the operators that they do not know.
 */
public record ProjectedAction(int[] preconditions, int[] effects, int cost) {}

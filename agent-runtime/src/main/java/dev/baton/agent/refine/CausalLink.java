package dev.baton.agent.refine;

/** Says that one step provides a fluent for another. The fluent is a marker where this agent may not see the value. */
record CausalLink(int producer, int consumer, int fluent) {}

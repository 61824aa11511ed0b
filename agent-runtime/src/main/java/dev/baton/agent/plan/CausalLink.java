package dev.baton.agent.plan;

/** Says that one step provides a fluent for another (Definition 4). The fluent is a marker where its value is hidden. */
public record CausalLink(int producer, int consumer, int fluent) {}

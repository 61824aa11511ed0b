package dev.baton.agent.refine;

/** Says that one step comes before another. */
record Ordering(int before, int after) {}

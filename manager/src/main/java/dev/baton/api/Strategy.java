package dev.baton.api;

/** How the agents search. */
public enum Strategy {
    /** A little of {@link #REFINE} if the task is small, and then {@link #FORWARD}. */
    AUTO,
    /** Rounds of proposal and vote on partial plans. */
    REFINE,
    /** Distributed search through states, which solves larger tasks. */
    FORWARD
}

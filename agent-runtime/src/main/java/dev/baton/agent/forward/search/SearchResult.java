package dev.baton.agent.forward.search;

import dev.baton.agent.forward.state.StatePath;

/** What comes of running a search. All agents find the same. */
public sealed interface SearchResult {
    /** A path from the initial state. The private goals are those of all agents. */
    record Solved(StatePath path, int unmetPrivateGoals) implements SearchResult {}

    /** No state is left. It is {@code proven} that the search has no solution, unless hidden values left some out. */
    record Exhausted(boolean proven) implements SearchResult {}

    /** The search has had its rounds, and could go on. */
    record Paused() implements SearchResult {}
}

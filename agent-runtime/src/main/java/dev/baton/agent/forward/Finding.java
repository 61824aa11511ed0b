package dev.baton.agent.forward;

/** What comes of running a search. All agents find the same. */
sealed interface Finding {
    /** A path from the initial state. {@code regret} counts the private goals, of all agents, that it leaves unmet. */
    record Solved(Path path, int regret) implements Finding {}

    /** No state is left. It is {@code proven} that the brief cannot be met, unless hidden values left some out. */
    record Exhausted(boolean proven) implements Finding {}

    /** The search has had its rounds, and could go on. */
    record Paused() implements Finding {}
}

package dev.baton.api;

/**
 * Follows a run, on that run's own thread, so it should return soon. If it throws, the run is cancelled and {@link
 * Run#await()} throws the same.
 */
@FunctionalInterface
public interface Listener {
    /** Is called a few times a second while the agents work. A short run may end before the first call. */
    void progress(Progress progress);

    /** Is given a line for a person: a task's id on a network, what it waits for there, or a warning about the run. */
    default void notice(String text) {}
}

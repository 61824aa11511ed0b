package dev.baton.manager.network;

import dev.baton.broker.Traffic;
import java.util.Optional;

/**
 * What came of a task.
 *
 * @param rounds the furthest round that an agent is known to have reached
 * @param counts the interceptor's, which are the same on every run that ends in {@link Ending.Reported}; empty where the
 *     broker has no interceptor
 */
public record TaskResult(Ending ending, int rounds, Optional<Traffic> counts) {
    /** The result of a task whose agents are not known to have said anything. */
    public static TaskResult of(Ending ending) {
        return new TaskResult(ending, 0, Optional.of(Traffic.NONE));
    }

    public Traffic traffic() {
        return counts.orElse(Traffic.NONE);
    }
}

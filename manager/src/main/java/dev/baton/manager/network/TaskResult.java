package dev.baton.manager.network;

import dev.baton.broker.Traffic;

/**
 * What came of a task.
 *
 * @param rounds the furthest round that an agent is known to have reached
 * @param traffic the interceptor's counts, which are the same on every run that ends in {@link Ending.Reported}
 */
public record TaskResult(Ending ending, int rounds, Traffic traffic) {}

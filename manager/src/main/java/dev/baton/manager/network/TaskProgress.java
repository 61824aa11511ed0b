package dev.baton.manager.network;

import java.util.OptionalInt;

/**
 * Where a running task stands.
 *
 * @param bestEstimate the lowest estimate of the distance to the goal that an agent has, once the search has begun
 * @param messages how many the agents have sent to one another
 */
public record TaskProgress(int round, OptionalInt bestEstimate, long messages) {
    public static final TaskProgress NONE = new TaskProgress(0, OptionalInt.empty(), 0);
}

package dev.baton.manager.network;

import dev.baton.schema.TimeSpent;
import java.util.OptionalInt;

/**
 * Where a running task stands.
 *
 * @param bestEstimate the lowest estimate of the distance to the goal that an agent has, once the search has begun
 * @param messages how many the agents have sent to one another
 * @param timeSpent in the queue too, where a manager tells it
 */
public record TaskProgress(int round, OptionalInt bestEstimate, long messages, TimeSpent timeSpent) {
    public static final TaskProgress NONE = new TaskProgress(0, OptionalInt.empty(), 0, new TimeSpent(0L, 0L, 0L));
}

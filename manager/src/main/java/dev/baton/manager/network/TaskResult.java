package dev.baton.manager.network;

import dev.baton.broker.Traffic;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.validation.Verdict;
import java.util.Optional;

/**
 * What came of a task.
 *
 * @param rounds the furthest round that an agent is known to have reached
 * @param counts the interceptor's, which are the same on every run that all agents finish; empty where the broker has
 *     no interceptor
 * @param verdict present where a manager has validated the plan against the files that the agents were sent
 */
public record TaskResult(Ending ending, int rounds, Optional<Traffic> counts, Optional<Verdict.Valid> verdict) {
    public TaskResult(Ending ending, int rounds, Optional<Traffic> counts) {
        this(ending, rounds, counts, Optional.empty());
    }

    /** The result of a task whose agents are not known to have said anything. */
    public static TaskResult of(Ending ending) {
        return new TaskResult(ending, 0, Optional.of(Traffic.NONE));
    }

    public Traffic traffic() {
        return counts.orElse(Traffic.NONE);
    }
}

package dev.baton.manager.network;

import dev.baton.broker.Traffic;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.schema.TimeSpent;
import java.util.Optional;

/**
 * What came of a task.
 *
 * @param rounds the furthest round that an agent is known to have reached
 * @param counts the interceptor's, which are the same on every run that all agents finish; empty where the broker has
 *     no interceptor
 * @param verdict present where a manager has validated the plan against the files that the agents were sent
 * @param timeSpent empty where the agents were never given the task, or no one kept track
 */
public record TaskResult(
        Ending ending,
        int rounds,
        Optional<Traffic> counts,
        Optional<Verdict.Valid> verdict,
        Optional<TimeSpent> timeSpent) {
    public TaskResult(Ending ending, int rounds, Optional<Traffic> counts) {
        this(ending, rounds, counts, Optional.empty(), Optional.empty());
    }

    public TaskResult withVerdict(Verdict.Valid valid) {
        return new TaskResult(ending, rounds, counts, Optional.of(valid), timeSpent);
    }

    public TaskResult after(TimeSpent spent) {
        return new TaskResult(ending, rounds, counts, verdict, Optional.of(spent));
    }

    /** The result of a task whose agents are not known to have said anything. */
    public static TaskResult of(Ending ending) {
        return new TaskResult(ending, 0, Optional.of(Traffic.NONE));
    }

    public Traffic traffic() {
        return counts.orElse(Traffic.NONE);
    }
}

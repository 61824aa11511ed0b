package dev.baton.manager.task;

import dev.baton.schema.Strategy;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/** The defaults that a task's {@code scenario.yaml} sets. The command line overrides them. */
public record ScenarioOptions(Optional<Strategy> strategy, OptionalLong seed, Optional<Duration> timeout) {
    public static final ScenarioOptions NONE =
            new ScenarioOptions(Optional.empty(), OptionalLong.empty(), Optional.empty());
}

package dev.baton.manager.cli.plan;

import dev.baton.manager.cli.common.OptionValues;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The time limit of a command that runs one task. */
final class TimeoutOption {
    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = OptionValues.Seconds.class,
            description = "Stops this long after the start.")
    @Nullable
    Duration limit;
}

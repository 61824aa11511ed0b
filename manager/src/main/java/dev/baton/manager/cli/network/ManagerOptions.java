package dev.baton.manager.cli.network;

import dev.baton.manager.cli.common.OptionValues;
import dev.baton.manager.network.pool.Manager;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What an operator may choose for a manager. */
final class ManagerOptions {
    @Option(
            names = "--spare-wait",
            paramLabel = "SECONDS",
            defaultValue = "${env:BATON_SPARE_WAIT}",
            converter = OptionValues.Seconds.class,
            description =
                    "How long a task that has lost an agent waits for one to join (BATON_SPARE_WAIT; 10 by default).")
    @Nullable
    Duration spareWait;

    @Option(
            names = "--history",
            paramLabel = "N",
            defaultValue = "${env:BATON_HISTORY}",
            converter = OptionValues.Count.class,
            description = "How many ended tasks are kept (BATON_HISTORY; 1000 by default).")
    @Nullable
    Long history;

    @Option(
            names = "--max-trace-size",
            paramLabel = "SIZE",
            defaultValue = "${env:BATON_MAX_TRACE_SIZE}",
            converter = OptionValues.Bytes.class,
            description = "Where the recording of one task stops (BATON_MAX_TRACE_SIZE; 64M by default).")
    @Nullable
    Long traceBytes;

    @Option(
            names = "--no-traces",
            defaultValue = "${env:BATON_NO_TRACES:-false}",
            description = "Records no task's messages (BATON_NO_TRACES=true).")
    boolean noTraces;

    Manager.Settings settings() {
        Manager.Settings usual = Manager.Settings.DEFAULT;
        return new Manager.Settings(
                spareWait == null ? usual.spareWait() : spareWait,
                history == null ? usual.history() : (int) Math.min(history, Integer.MAX_VALUE),
                noTraces ? 0 : Objects.requireNonNullElse(traceBytes, usual.traceBytes()),
                usual.validates());
    }
}

package dev.baton.manager.network;

import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Submission;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Somewhere to run tasks: inside this JVM, or behind a broker's address. */
public interface TaskNetwork extends AutoCloseable {
    /**
     * Runs one task to its end. Interrupting the calling thread cancels it.
     *
     * @param timeout counted from this call
     * @param listener called a few times a second
     */
    TaskResult run(Submission task, Optional<Duration> timeout, Consumer<TaskProgress> listener);

    /** Has the one task that is run next recorded in a file, which is complete when {@link #run} returns. */
    void recordTo(TraceFile file);

    @Override
    void close();
}

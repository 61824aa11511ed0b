package dev.baton.manager.console;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.console.negotiation.TraceFollower;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.pool.Manager;
import dev.baton.schema.TaskRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The events of one task for one watcher: its status from the manager, and its rounds from its trace. */
final class LiveRun implements EventStreams.Source, AutoCloseable {
    /** How long to read between two samples. While the agents work, they get most of the processor. */
    private static final Duration WHILE_RUNNING = Duration.ofMillis(80);

    private static final Duration ONCE_ENDED = Duration.ofSeconds(1);

    private final Manager manager;
    private final String task;
    private final Optional<String> view;
    private @Nullable Path followed;
    private @Nullable TraceFollower follower;

    LiveRun(Manager manager, String task, Optional<String> view) {
        this.manager = manager;
        this.task = task;
        this.view = view;
    }

    @Override
    public boolean sample(EventStreams.Stream stream) throws IOException {
        TaskRecord record = manager.record(task).orElse(null);
        if (record == null) {
            return false;
        }
        stream.offer("task", TaskRoutes.status(record, view));
        boolean open = !TaskRecords.hasEnded(record.getStatus());
        manager.trace(task).filter(trace -> !trace.equals(followed)).ifPresent(this::follow);
        TraceFollower current = follower;
        if (current == null) {
            return open;
        }
        boolean caughtUp = current.readFor(open ? WHILE_RUNNING : ONCE_ENDED);
        stream.offer("run", current.sample());
        return open || !caughtUp;
    }

    @Override
    public void close() {
        if (follower != null) {
            follower.close();
            follower = null;
        }
    }

    /** Each attempt has a trace of its own. */
    private void follow(Path trace) {
        close();
        try {
            follower = new TraceFollower(trace, view);
            followed = trace;
        } catch (InputException justBegun) {
            // Its first block is not written yet. The next sample tries again.
        }
    }
}

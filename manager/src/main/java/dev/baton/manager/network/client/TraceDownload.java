package dev.baton.manager.network.client;

import dev.baton.manager.network.Deadline;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.trace.TraceFile;
import dev.baton.manager.trace.TraceReader;
import dev.baton.schema.TaskStatus;
import dev.baton.schema.TracePiece;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Keeps a file in step with the manager's trace of a task. A new attempt starts it afresh. */
final class TraceDownload implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(5);
    private static final Duration POLL = Duration.ofMillis(50);

    private final ManagerClient manager;
    private final TraceFile file;
    private @Nullable OutputStream out;
    private int attempt = -1;
    private long offset;

    TraceDownload(ManagerClient manager, TraceFile file) {
        this.manager = manager;
        this.file = file;
    }

    /** Copies what the manager has written since the last call. */
    void catchUp(TaskStatus task, Duration patience) {
        int latest = task.getAttempts() - 1;
        if (latest < 0 || (file.wasTried() && file.trouble().isPresent())) {
            return;
        }
        try {
            TracePiece piece;
            do {
                piece = manager.trace(task.getTask(), latest, latest == attempt ? offset : 0, patience);
                append(latest, piece.getContent());
            } while (piece.getMore());
            if (TaskRecords.hasEnded(task)) {
                requireWhole(latest);
            }
        } catch (IOException e) {
            file.fail(TraceFile.reason(e));
        }
    }

    /** Copies the rest. A task that has just run out of time takes a moment to end, and its trace with it. */
    void finish(String task) {
        Deadline grace = Deadline.after(GRACE);
        try {
            TaskStatus status = manager.record(task, GRACE).getStatus();
            while (!TaskRecords.hasEnded(status) && !grace.hasPassed()) {
                LockSupport.parkNanos(POLL.toNanos());
                status = manager.record(task, GRACE).getStatus();
            }
            catchUp(status, ManagerClient.PATIENCE);
            if (!TaskRecords.hasEnded(status) && attempt >= 0) {
                file.fail("the task has not ended yet");
            }
        } catch (NetworkException | CancellationException e) {
            file.fail("the manager did not send all of it");
        }
    }

    @Override
    public void close() {
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            file.fail(TraceFile.reason(e));
        }
    }

    private void append(int latest, ByteBuffer content) throws IOException {
        if (!content.hasRemaining()) {
            return;
        }
        if (out == null || latest != attempt) {
            close();
            out = file.open();
            attempt = latest;
            offset = 0;
        }
        byte[] bytes = new byte[content.remaining()];
        content.get(bytes);
        out.write(bytes);
        offset += bytes.length;
    }

    private void requireWhole(int latest) {
        if (attempt != latest) {
            file.fail("the manager has no trace of this task; it may run with --no-traces");
        } else if (Files.isRegularFile(file.path()) && !TraceReader.isWhole(file.path())) {
            file.fail("the manager stopped recording early; its log says why");
        }
    }
}

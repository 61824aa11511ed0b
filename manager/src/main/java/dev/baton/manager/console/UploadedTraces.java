package dev.baton.manager.console;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.trace.TraceFile;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;

/** Keeps the latest uploaded traces until the manager stops. Their files have names that it makes up itself. */
final class UploadedTraces {
    private static final int MOST_KEPT = 10;
    private static final String PREFIX = "upload-";

    private final Path folder;
    private final Traces traces;
    private final Uploads uploads;
    private final Deque<String> kept = new ArrayDeque<>();

    UploadedTraces(Path folder, Traces traces, Uploads uploads) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.traces = traces;
        this.uploads = uploads;
        try (DirectoryStream<Path> leftOver = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path file : leftOver) {
                Files.delete(file);
            }
        }
    }

    void take(Context request) throws IOException {
        String title = Objects.requireNonNullElse(request.queryParam("title"), "trace");
        Path file = folder.resolve(PREFIX + TaskRecords.newId());
        try {
            receive(request, file);
            String id = keep(traces.add(file, title));
            request.status(HttpStatus.CREATED)
                    .header("Location", "/api/traces/" + id)
                    .json(Map.of("id", id));
        } catch (InputException e) {
            Files.delete(file);
            throw new InputException(Objects.toString(e.getMessage()).replace(file + ": ", ""));
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    private void receive(Context request, Path file) {
        try (OutputStream out =
                new TraceFile(file, /* withRoleFiles= */ false, TraceFile.UNLIMITED, TraceFile.SPARE_BYTES).open()) {
            uploads.copy(request, out);
        } catch (IOException e) {
            throw new NetworkException("the manager cannot keep the trace: " + TraceFile.reason(e));
        }
    }

    private synchronized String keep(String id) throws IOException {
        kept.add(id);
        if (kept.size() > MOST_KEPT) {
            Files.deleteIfExists(traces.remove(kept.remove()).orElseThrow());
        }
        return id;
    }
}

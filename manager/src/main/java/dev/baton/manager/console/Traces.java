package dev.baton.manager.console;

import dev.baton.manager.console.negotiation.IndexedTrace;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.trace.TraceReader;
import io.javalin.http.NotFoundResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The traces that can be replayed, by id: a task's, or a file that was added. The latest few are kept open. */
final class Traces implements AutoCloseable {
    static final String NONE = "there is no such trace: its task has not started, or the manager has not kept it";

    private static final int MOST_OPEN = 6;

    private record File(Path path, String title) {}

    private record Key(Path path, Optional<String> view) {}

    private final Function<String, Optional<Path>> ofTask;
    private final Map<String, File> files = new HashMap<>();

    /** The least recently used comes first. */
    private final Map<Key, IndexedTrace> open = new LinkedHashMap<>();

    Traces(Function<String, Optional<Path>> ofTask) {
        this.ofTask = ofTask;
    }

    /** Returns its id. Throws the language's {@code InputException} if the file is no trace. */
    synchronized String add(Path file, String title) {
        TraceReader.open(file).close();
        String id = TaskRecords.newId();
        files.put(id, new File(file, title));
        return id;
    }

    /** Returns the file, which is no longer needed. */
    synchronized Optional<Path> remove(String id) {
        return Optional.ofNullable(files.remove(id)).map(File::path);
    }

    /** Empty for a task's trace. */
    synchronized String title(String id) {
        return Optional.ofNullable(files.get(id)).map(File::title).orElse("");
    }

    /** The lock is held for the whole of the work, so that no recording is closed under it. */
    synchronized <T> T with(String id, Optional<String> view, Function<IndexedTrace, T> work) {
        Path path = Optional.ofNullable(files.get(id))
                .map(File::path)
                .or(() -> ofTask.apply(id))
                .orElseThrow(() -> new NotFoundResponse(NONE));
        Key key = new Key(path, view);
        IndexedTrace recording = Optional.ofNullable(open.remove(key)).orElseGet(() -> new IndexedTrace(path, view));
        if (open.size() == MOST_OPEN) {
            Map.Entry<Key, IndexedTrace> oldest = open.entrySet().iterator().next();
            oldest.getValue().close();
            open.remove(oldest.getKey());
        }
        open.put(key, recording);
        return work.apply(recording);
    }

    @Override
    public synchronized void close() {
        open.values().forEach(IndexedTrace::close);
        open.clear();
    }
}

package dev.baton.manager.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.task.AgentPaths;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.Pairing;
import dev.baton.manager.task.TaskLoader;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * A draft's files as a folder, in a file system that exists only in memory. So they are read just as on the command
 * line, and no name, whether of an upload or in its {@code scenario.yaml}, can reach a real file.
 */
final class DraftFolder implements AutoCloseable {
    private static final int MOST_FILES = 2000;

    private final FileSystem memory = Jimfs.newFileSystem(
            Configuration.unix().toBuilder().setWorkingDirectory("/task").build());
    private final Path folder = memory.getPath("");
    private final Draft draft;
    private final TaskLoader loader;
    private boolean empty = true;

    DraftFolder(Draft draft) {
        this.draft = draft;
        loader = new TaskLoader(Limits.DEFAULT, draft.residents());
    }

    void add(List<Draft.File> files) {
        if (files.size() > MOST_FILES) {
            throw new InputException("error: there are more than " + MOST_FILES + " files; give only the task's own");
        }
        for (Draft.File file : files) {
            Path path = path(file.name());
            try {
                Files.createDirectories(path.toAbsolutePath().resolve("..").normalize());
                Files.write(path, file.text().getBytes(UTF_8), StandardOpenOption.CREATE_NEW);
            } catch (IOException e) {
                throw new InputException("error: the name `" + file.name() + "` clashes with that of another file");
            }
            empty = false;
        }
    }

    /** The draft's own pairing, or else the likeliest. */
    Pairing pairing() {
        if (draft.agents().isEmpty() && !empty) {
            return loader.pairing(folder);
        }
        return new Pairing(
                draft.agents().stream()
                        .map(agent -> new AgentPaths(agent.name(), path(agent.domain()), path(agent.problem())))
                        .toList(),
                List.of());
    }

    LoadedTask load() {
        if (!draft.agents().isEmpty()) {
            return loader.agents(pairing().agents(), folder);
        }
        return empty ? loader.noFiles() : loader.folder(folder);
    }

    @Override
    public void close() throws IOException {
        memory.close();
    }

    private Path path(String name) {
        try {
            Path path = memory.getPath(name);
            if (!name.isEmpty()
                    && !path.isAbsolute()
                    && !path.startsWith("..")
                    && path.normalize().toString().equals(name)) {
                return path;
            }
        } catch (InvalidPathException e) {
            // It is refused like any other.
        }
        throw new InputException("error: `" + name + "` is not the name of a file within the task's folder");
    }
}

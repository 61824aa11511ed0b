package dev.baton.manager.lab.generate;

import dev.baton.agent.language.syntax.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Text files by their relative paths, on their way to a disk. Writing them never replaces a file. */
public final class GeneratedFiles {
    private final SortedMap<String, String> files = new TreeMap<>();

    public GeneratedFiles add(String path, String text) {
        files.put(path, text);
        return this;
    }

    public GeneratedFiles add(String path, GeneratedFiles inner) {
        inner.files.forEach((name, text) -> add(path + "/" + name, text));
        return this;
    }

    public SortedMap<String, String> files() {
        return Collections.unmodifiableSortedMap(files);
    }

    /** Refuses a path that is taken by anything but an empty folder. */
    public static void requireVacant(Path path) {
        if (!Files.exists(path)) {
            return;
        }
        if (!Files.isDirectory(path)) {
            throw new InputException(path + ": error: this is a file; give --out a new or empty folder");
        }
        try (Stream<Path> entries = Files.list(path)) {
            if (entries.findAny().isPresent()) {
                throw new InputException(path + ": error: this folder is not empty; give --out a new or empty one");
            }
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    public void writeTo(Path path) {
        try {
            for (Map.Entry<String, String> entry : files.entrySet()) {
                Path file = path.resolve(entry.getKey());
                Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
                if (!Files.isDirectory(parent)) {
                    Files.createDirectories(parent);
                }
                Files.writeString(file, entry.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    private static InputException cannotWrite(Path path, IOException e) {
        String reason = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
        if (reason == null) {
            reason = e instanceof AccessDeniedException ? "permission denied" : "the system refuses " + e.getMessage();
        }
        return new InputException(path + ": error: cannot write here: " + reason);
    }
}

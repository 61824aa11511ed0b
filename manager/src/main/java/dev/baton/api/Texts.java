package dev.baton.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Turns strings into files that exist only in memory, so that they are read just as files on a disk are. */
final class Texts implements AutoCloseable {
    private @Nullable FileSystem memory;

    /** Messages call the file by this name, which may hold any text. */
    Path file(String name, String text) {
        if (memory == null) {
            memory = Jimfs.newFileSystem(Configuration.unix());
        }
        try {
            return Files.write(memory.getPath(name.replace("%", "%25").replace("/", "%2F")), text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            if (memory != null) {
                memory.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.baton.manager.network.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Every change that the store makes to its folder. Tests extend it, to fail or to stop at any one of them. */
public class Disk {
    /** Java copies what it writes to a buffer outside the heap, which each thread then keeps. */
    private static final int PIECE_BYTES = 64 << 10;

    /** The content is durable when this returns. A new name is so only after {@link #sync}. */
    protected void write(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, CREATE, WRITE, TRUNCATE_EXISTING)) {
            for (int start = 0; start < content.length; start += PIECE_BYTES) {
                Channels.newOutputStream(channel).write(content, start, Math.min(PIECE_BYTES, content.length - start));
            }
            channel.force(true);
        }
    }

    protected void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    protected void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
    }

    /** Makes the names in a folder durable. Windows does not let Java open a folder for that. */
    protected void sync(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            }
        }
    }

    protected long freeBytes(Path folder) {
        return folder.toFile().getUsableSpace();
    }
}

package dev.baton.broker;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.activemq.artemis.utils.FileUtil;

/** The folder where one broker at a time puts the messages that do not fit in memory. It starts and ends empty. */
final class Scratch implements AutoCloseable {
    private final Path folder;
    private final FileChannel lock;

    Scratch(Path home) throws IOException {
        Path parent = Files.createDirectories(home.resolve("broker"));
        folder = parent.resolve("scratch");
        lock = FileChannel.open(parent.resolve("lock"), CREATE, WRITE);
        try {
            if (!takeLock()) {
                throw new IOException("another broker is using " + home);
            }
            FileUtil.deleteDirectory(folder.toFile());
            PosixFileAttributeView rights =
                    Files.getFileAttributeView(Files.createDirectories(folder), PosixFileAttributeView.class);
            if (rights != null) {
                rights.setPermissions(PosixFilePermissions.fromString("rwx------"));
            }
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        if (lock.isOpen()) {
            FileUtil.deleteDirectory(folder.toFile());
            lock.close();
        }
    }

    private boolean takeLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        }
    }
}

package dev.baton.broker;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that one process holds at a time, and that only its owner can read. */
public final class LockedFolder implements AutoCloseable {
    private final FileChannel lock;

    /** Makes the folder if need be. If another holds it, throws with {@code refusal} as the message. */
    public LockedFolder(Path folder, String refusal) throws IOException {
        OwnerOnly.restrict(Files.createDirectories(folder));
        lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
        try {
            if (!tryLock(lock)) {
                throw new IOException(refusal);
            }
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    boolean isHeld() {
        return lock.isOpen();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** Locks a file until its channel is closed. Returns false if this process or another holds it. */
    public static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        }
    }
}

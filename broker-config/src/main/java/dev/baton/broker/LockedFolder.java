package dev.baton.broker;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** A folder that one process holds at a time, and that only its owner can read. */
public final class LockedFolder implements AutoCloseable {
    private final Path file;
    private final FileChannel lock;
    private final Optional<Object> lockedKey;

    /** Makes the folder if need be. If another holds it, throws with {@code refusal} as the message. */
    public LockedFolder(Path folder, String refusal) throws IOException {
        OwnerOnly.restrict(Files.createDirectories(folder));
        file = folder.resolve("lock");
        lock = FileChannel.open(file, CREATE, WRITE);
        try {
            if (!tryLock(lock)) {
                throw new IOException(refusal);
            }
            lockedKey = keyOf(file);
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    /** False once the locked file has been removed or replaced, after which another process can take the folder. */
    public boolean keepsOthersOut() throws IOException {
        try {
            return keyOf(file).equals(lockedKey);
        } catch (NoSuchFileException removed) {
            return false;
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

    /** What tells a file from a later one of the same name. Windows has nothing for that. */
    private static Optional<Object> keyOf(Path file) throws IOException {
        return Optional.ofNullable(
                Files.readAttributes(file, BasicFileAttributes.class).fileKey());
    }
}

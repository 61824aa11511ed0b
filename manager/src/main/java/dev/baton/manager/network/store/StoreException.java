package dev.baton.manager.network.store;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** The store does not do what is asked of it, and may do so later. The message is for the user, and names no task. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    /** @param verb what could not be done to the store, such as "write to" */
    StoreException(String verb, Throwable cause) {
        super("the manager cannot " + verb + " its task store: " + reason(cause), cause);
        reason = reason(cause);
    }

    /** As the operating system words it, such as "No space left on device". */
    public String reason() {
        return reason;
    }

    private static String reason(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "the manager's heap is full";
        } else if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        return Objects.requireNonNullElse(
                failure instanceof FileSystemException named ? named.getReason() : failure.getMessage(),
                failure.getClass().getSimpleName());
    }
}

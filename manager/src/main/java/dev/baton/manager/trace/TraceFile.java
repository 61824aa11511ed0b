package dev.baton.manager.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.broker.OwnerOnly;
import java.io.File;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a trace is to go, and what came of writing it. Trouble with the file never stops the task. */
public final class TraceFile {
    public static final long UNLIMITED = Long.MAX_VALUE;
    /** What a manager's traces leave of its disk, so that results can still be stored. */
    public static final long SPARE_BYTES = 1 << 20;

    private static final int HEADER_BYTES = 1 << 20;
    private static final String NOT_TRIED = "the agents never started";

    private final Path path;
    private final boolean withRoleFiles;
    private final long limit;
    private final long spareBytes;
    private volatile @Nullable String trouble = NOT_TRIED;

    /** A file in which writing stops at a limit, in bytes. */
    public TraceFile(Path path, boolean withRoleFiles, long limit) {
        this(path, withRoleFiles, limit, 0);
    }

    /** The same, which also stops before less than {@code spareBytes} of its disk are free. */
    public TraceFile(Path path, boolean withRoleFiles, long limit, long spareBytes) {
        this.spareBytes = spareBytes;
        this.path = path;
        this.withRoleFiles = withRoleFiles;
        this.limit = limit;
    }

    /** A file that a user names. Throws {@link InputException} unless it can be written without losing other data. */
    public static TraceFile named(Path path, boolean withRoleFiles) {
        Path folder = Objects.requireNonNullElse(path.toAbsolutePath().getParent(), path);
        String refusal = null;
        if (Files.isDirectory(path)) {
            refusal = "this is a folder; name a file for the trace";
        } else if (!Files.isDirectory(folder)) {
            refusal = "there is no folder " + folder + " to write the trace in";
        } else if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            refusal = "cannot write the trace here: permission denied";
        } else if (Files.isRegularFile(path) && !isReplaceable(path)) {
            refusal = "this file exists and is no trace; name another, or delete it first";
        }
        if (refusal != null) {
            throw new InputException(path + ": error: " + refusal);
        }
        return new TraceFile(path, withRoleFiles, UNLIMITED);
    }

    public Path path() {
        return path;
    }

    public boolean withRoleFiles() {
        return withRoleFiles;
    }

    /** Why the file is not a whole trace of the run; empty once it is. */
    public Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** Whether a trace was begun, or could not be. */
    public boolean wasTried() {
        return !Objects.equals(trouble, NOT_TRIED);
    }

    /** Starts the file afresh, for its owner's eyes only. An interrupt does not close the stream. */
    public OutputStream open() throws IOException {
        trouble = null;
        if (Files.isRegularFile(path)) {
            OwnerOnly.restrict(path);
        } else if (Files.notExists(path)) {
            OwnerOnly.createFile(path);
        }
        return new Limited(new FileOutputStream(path.toFile()));
    }

    /** Notes why the trace is not whole. The first reason stands. */
    public void fail(String reason) {
        if (trouble == null || !wasTried()) {
            trouble = reason;
        }
    }

    /** What went wrong with a file, without its name. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Objects.requireNonNullElse(
                e instanceof FileSystemException known ? known.getReason() : e.getMessage(), e.toString());
    }

    private static boolean isReplaceable(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(HEADER_BYTES), ISO_8859_1);
            return start.isEmpty() || (start.startsWith("Obj\1") && start.contains(TraceFormat.VERSION_KEY));
        } catch (IOException e) {
            return false;
        }
    }

    private final class Limited extends FilterOutputStream {
        private long written;

        Limited(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            written += length;
            if (written > limit) {
                throw new IOException("it reached its limit of " + limit + " bytes");
            }
            File file = path.toFile();
            // A file system that does not tell its size gives 0 for both.
            if (spareBytes > 0 && file.getUsableSpace() < length + spareBytes && file.getTotalSpace() > 0) {
                throw new IOException("the disk is nearly full");
            }
            out.write(bytes, offset, length);
        }
    }
}

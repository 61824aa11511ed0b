package dev.baton.manager.network.pool;

import dev.baton.agent.transport.AvroCodec;
import dev.baton.agent.transport.Failures;
import dev.baton.broker.LockedFolder;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TracePiece;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The tasks on disk, in a folder that one manager holds at a time. {@code ID.submission} is written once, and {@code
 * ID.record} at each attempt and at the end. Both are Avro container files, which carry their schema and a format
 * version. A write has reached the disk when it returns, and a crash leaves the old file or the new one. Beside
 * them, {@code ID.ATTEMPT.trace} grows while that attempt runs.
 */
final class TaskStore implements AutoCloseable {
    static final String VERSION_KEY = "baton.format";
    static final int VERSION = 1;

    private static final Logger LOG = LoggerFactory.getLogger(TaskStore.class);
    private static final Pattern ID = Pattern.compile("[0-9a-z]{1,32}");
    private static final String SUBMISSION = ".submission";
    private static final String RECORD = ".record";
    private static final String TRACE = ".trace";
    private static final int PIECE_BYTES = 1 << 20;
    private static final String UNFINISHED = ".new";

    private final SpecificData model = AvroCodec.model();
    private final Path folder;
    private final boolean posix;
    private final LockedFolder held;

    TaskStore(Path folder) throws IOException {
        this.folder = folder;
        posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
        held = new LockedFolder(folder, "another manager is using it");
    }

    /** Whether this can be a task's id, and so part of a file's name. */
    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** Removes what a crash can leave: files half written, and the submission of a task that has no record. */
    void tidy() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.endsWith(UNFINISHED)
                        || (name.endsWith(SUBMISSION)
                                && Files.notExists(folder.resolve(name.replace(SUBMISSION, RECORD))))) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Hands over every record that can be read. A file that cannot is reported and left as it is. */
    void scan(Consumer<TaskRecord> found) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + RECORD)) {
            for (Path file : files) {
                try {
                    found.accept(read(file, TaskRecord.getClassSchema(), TaskRecord.class));
                } catch (UncheckedIOException e) {
                    LOG.error("Passing over a task: {}", e.getMessage());
                }
            }
        }
    }

    Submission submission(String task) {
        return read(file(task, SUBMISSION), Submission.getClassSchema(), Submission.class);
    }

    TaskRecord record(String task) {
        return read(file(task, RECORD), TaskRecord.getClassSchema(), TaskRecord.class);
    }

    /** Where the trace of an attempt belongs. */
    Path trace(String task, int attempt) {
        return file(task, "." + attempt + TRACE);
    }

    /** The bytes of a trace from an offset on, or the first of them. */
    TracePiece piece(String task, int attempt, long offset) {
        Path file = trace(task, attempt);
        try (SeekableByteChannel trace = Files.newByteChannel(file)) {
            long left = offset < 0 ? 0 : Math.max(0, trace.size() - offset);
            ByteBuffer content = ByteBuffer.allocate((int) Math.min(left, PIECE_BYTES));
            if (left > 0) {
                trace.position(offset).read(content);
            }
            return new TracePiece(content.flip(), content.remaining() < left);
        } catch (NoSuchFileException notRecorded) {
            return new TracePiece(ByteBuffer.allocate(0), false);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + Failures.describe(e), e);
        }
    }

    void save(Submission submission) {
        write(file(submission.getTask(), SUBMISSION), submission);
    }

    void save(TaskRecord record) {
        write(file(record.getStatus().getTask(), RECORD), record);
    }

    void delete(String task) {
        try (DirectoryStream<Path> traces =
                Files.newDirectoryStream(folder, file(task, ".").getFileName() + "*" + TRACE)) {
            for (Path trace : traces) {
                Files.deleteIfExists(trace);
            }
            Files.deleteIfExists(file(task, RECORD));
            Files.deleteIfExists(file(task, SUBMISSION));
        } catch (IOException e) {
            LOG.warn("Cannot remove the files of task {}: {}", task, e.toString());
        }
    }

    @Override
    public void close() throws IOException {
        held.close();
    }

    private Path file(String task, String kind) {
        if (!isId(task)) {
            throw new IllegalArgumentException("Not a task's id: " + task);
        }
        return folder.resolve(task + kind);
    }

    private <T> T read(Path file, Schema schema, Class<T> type) {
        try (InputStream in = Files.newInputStream(file);
                DataFileStream<Object> records =
                        new DataFileStream<>(in, new SpecificDatumReader<>(schema, schema, model))) {
            String version = records.getMetaString(VERSION_KEY);
            if (!Integer.toString(VERSION).equals(version)) {
                throw new IOException("it has format " + version + ", and this Baton reads format " + VERSION);
            }
            return type.cast(records.next());
        } catch (IOException | AvroRuntimeException | NoSuchElementException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + Failures.describe(e), new IOException(e));
        }
    }

    private void write(Path file, SpecificRecord content) {
        Path unfinished = file.resolveSibling(file.getFileName() + UNFINISHED);
        try {
            try (DataFileWriter<SpecificRecord> writer =
                    new DataFileWriter<>(new SpecificDatumWriter<SpecificRecord>(content.getSchema(), model))) {
                writer.setMeta(VERSION_KEY, VERSION).create(content.getSchema(), unfinished.toFile());
                writer.append(content);
                writer.fSync();
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
            if (posix) {
                try (FileChannel names = FileChannel.open(folder)) {
                    names.force(true);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + Failures.describe(e), e);
        }
    }
}

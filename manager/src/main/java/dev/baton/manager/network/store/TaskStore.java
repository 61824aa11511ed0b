package dev.baton.manager.network.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.baton.broker.LockedFolder;
import dev.baton.manager.network.TaskRecords;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import dev.baton.schema.TracePiece;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The tasks on disk, in a folder that one manager holds at a time. A change has reached the disk when it returns. One
 * that fails or is cut off by a crash has happened wholly or not at all.
 *
 * <p>Any thread may read, and one at a time may write. A method throws {@link DamagedTaskException} if a task's files are
 * not as they were written, and {@link StoreException} if the disk fails or the heap is full.
 */
public final class TaskStore implements AutoCloseable {
    /** The message of the exception that says so. */
    public static final String IN_USE = "another manager is using it";

    private static final Logger LOG = LoggerFactory.getLogger(TaskStore.class);
    private static final String UNFINISHED = ".new";
    private static final int NAME_BYTES = 32;
    private static final int PIECE_BYTES = 1 << 20;
    /** A disk that does not take this much counts as full. */
    private static final int PROBE_BYTES = 64 << 10;

    private interface Reading<T> {
        T run() throws IOException;
    }

    private interface Writing {
        void run() throws IOException;
    }

    private final Path folder;
    private final Disk disk;
    private final LockedFolder held;
    private volatile boolean closed;

    public TaskStore(Path folder, Disk disk) throws IOException {
        this.folder = folder;
        this.disk = disk;
        held = new LockedFolder(folder, IN_USE);
        // The folder may be new, and so may those above it.
        for (Path above = folder.toAbsolutePath().getParent(); above != null; above = above.getParent()) {
            Path parent = above;
            tryTo(() -> disk.sync(parent));
        }
    }

    /** Tells this store from others. It is made up anew if its file is lost, which harms no task. */
    public String name() {
        Path file = folder.resolve("name");
        try (InputStream in = Files.newInputStream(file)) {
            String kept = new String(in.readNBytes(NAME_BYTES), US_ASCII);
            if (TaskRecords.isId(kept)) {
                return kept;
            }
        } catch (IOException e) {
            LOG.debug("{} has no name yet", folder, e);
        }
        String name = TaskRecords.newId();
        tryTo(() -> disk.write(file, name.getBytes(US_ASCII)));
        return name;
    }

    /** Removes what a crash has left half done, and returns the id of every task that has a file. */
    public SortedSet<String> recover() throws IOException {
        SortedSet<String> tasks = new TreeSet<>();
        for (Path file : list()) {
            Matcher name = StoredTask.NAME.matcher(String.valueOf(file.getFileName()));
            if (name.matches()) {
                tasks.add(name.group(1));
            } else if (file.toString().endsWith(UNFINISHED)) {
                tryTo(() -> disk.delete(file));
            }
        }
        for (String task : List.copyOf(tasks)) {
            StoredTask files = files(task);
            if (Files.exists(files.voidFile())
                    && Files.notExists(files.submissionFile().path())) {
                tasks.remove(task);
                tryTo(() -> erase(files));
            }
        }
        return tasks;
    }

    /** Checks all that is stored of a task but its traces, which carry checksums of their own. */
    public TaskStatus check(String task) {
        TaskStatus status = read(files(task)::check);
        markIfEnded(status);
        return status;
    }

    /** How a damaged task is listed. */
    public TaskStatus describe(String task, String damage) {
        return files(task).describe(damage);
    }

    public Submission submission(String task) {
        return read(files(task)::submission);
    }

    /** 0 if there is none. */
    public long submissionBytes(String task) {
        return files(task).submissionFile().path().toFile().length();
    }

    public TaskRecord record(String task) {
        return read(files(task)::record);
    }

    /** Where the trace of an attempt belongs. */
    public Path trace(String task, int attempt) {
        return files(task).trace(attempt);
    }

    /** The bytes of a trace from an offset on, or the first of them. */
    public TracePiece piece(String task, int attempt, long offset) {
        try (SeekableByteChannel trace = Files.newByteChannel(trace(task, attempt))) {
            long left = offset < 0 ? 0 : Math.max(0, trace.size() - offset);
            ByteBuffer content = ByteBuffer.allocate((int) Math.min(left, PIECE_BYTES));
            if (left > 0) {
                trace.position(offset).read(content);
            }
            return new TracePiece(content.flip(), content.remaining() < left);
        } catch (NoSuchFileException notRecorded) {
            return new TracePiece(ByteBuffer.allocate(0), false);
        } catch (IOException e) {
            throw new StoreException("read", e);
        }
    }

    /** The submission gets its name last, so a submission without a record is never the work of a crash. */
    public void add(Submission submission, TaskRecord record) {
        StoredTask files = files(submission.getTask());
        write(() -> {
            disk.write(files.voidFile(), files.submissionFile().encode(submission));
            disk.sync(folder);
            replace(files.recordFile(), record);
            disk.rename(files.voidFile(), files.submissionFile().path());
            disk.sync(folder);
        });
    }

    public void save(TaskRecord record) {
        write(() -> replace(files(record.getStatus().getTask()).recordFile(), record));
        markIfEnded(record.getStatus());
    }

    /** Also removes what a failed {@link #add} has left. */
    public void remove(String task) {
        StoredTask files = files(task);
        write(() -> {
            if (Files.exists(files.submissionFile().path())) {
                disk.rename(files.submissionFile().path(), files.voidFile());
            }
            disk.sync(folder);
            erase(files);
        });
    }

    /** Whether a task still has format 1. It can be read and saved all the same. */
    public boolean needsUpgrade(String task) {
        return read(files(task).submissionFile()::isUnchecked);
    }

    /** Rewrites a task in the present format, one file at a time. It may be repeated. */
    public void upgrade(String task) {
        StoredTask files = files(task);
        write(() -> {
            replace(files.recordFile(), files.record());
            replace(files.submissionFile(), files.submission());
        });
    }

    /** Asks the file system, and writes nothing. */
    public boolean looksFull() {
        return disk.freeBytes(folder) < PROBE_BYTES;
    }

    /** Returns if the disk takes a write. */
    public void probe() {
        Path file = folder.resolve("probe" + UNFINISHED);
        try {
            write(() -> disk.write(file, new byte[PROBE_BYTES]));
        } finally {
            tryTo(() -> disk.delete(file));
        }
    }

    /** Another manager may hold the folder from here on, so every later write fails. */
    @Override
    public void close() throws IOException {
        closed = true;
        held.close();
    }

    private StoredTask files(String task) {
        return new StoredTask(folder, task);
    }

    private void replace(StoredFile file, SpecificRecord content) throws IOException {
        Path unfinished = folder.resolve(file.path().getFileName() + UNFINISHED);
        try {
            disk.write(unfinished, file.encode(content));
            disk.rename(unfinished, file.path());
        } catch (IOException e) {
            tryTo(() -> disk.delete(unfinished));
            throw e;
        }
        disk.sync(folder);
    }

    /** The void submission goes last, since it tells the next manager that the rest is not damage. */
    private void erase(StoredTask files) throws IOException {
        for (Path file : list()) {
            Matcher name = StoredTask.NAME.matcher(String.valueOf(file.getFileName()));
            if (name.matches() && name.group(1).equals(files.task()) && !file.equals(files.voidFile())) {
                disk.delete(file);
            }
        }
        disk.sync(folder);
        disk.delete(files.voidFile());
    }

    private void markIfEnded(TaskStatus status) {
        Path mark = files(status.getTask()).endMark();
        if (TaskRecords.hasEnded(status) && Files.notExists(mark)) {
            tryTo(() -> disk.write(mark, new byte[0]));
        }
    }

    private List<Path> list() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static <T> T read(Reading<T> reading) {
        try {
            return reading.run();
        } catch (IOException | OutOfMemoryError e) {
            throw new StoreException("read", e);
        }
    }

    private void write(Writing writing) {
        try {
            if (closed) {
                throw new IOException("it is stopping");
            } else if (!held.keepsOthersOut()) {
                throw new IOException("its file `lock` was removed, so another manager may have it; restart this one");
            }
            writing.run();
        } catch (IOException | OutOfMemoryError e) {
            throw new StoreException("write to", e);
        }
    }

    /** For what the next start makes up for. */
    private void tryTo(Writing writing) {
        try {
            write(writing);
        } catch (StoreException e) {
            LOG.debug("Left undone in {}", folder, e);
        }
    }
}

package dev.baton.manager.network;

import dev.baton.schema.Submission;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A part of the heap that large pieces of work take turns in. A heap that fills up stalls every thread, and so costs the
 * manager its health check and its broker. Each piece says beforehand how much it may need. Any thread may use it.
 */
public final class HeapBudget {
    /** What reading PDDL takes for each byte, at most, where nothing but its size is known. */
    public static final int PARSING_FACTOR = 35;

    private static final int BYTES_FOR_A_CHARACTER = 6;
    private static final int BYTES_FOR_A_NODE = 90;
    private static final long IDLE_BYTES = 24 << 20;
    private static final int UNIT = 1 << 10;
    private static final int MEBIBYTE = 1 << 20;

    /** Is given back by closing it. */
    public interface Share extends AutoCloseable {
        @Override
        void close();
    }

    private final int mostUnits;
    private final Semaphore units;

    public HeapBudget(long bytes) {
        int all = (int) Math.min(Integer.MAX_VALUE, bytes / UNIT);
        units = new Semaphore(all);
        // Small requests find room even beside the largest.
        mostUnits = all - all / 16;
    }

    /** For reading tasks and validating plans. */
    public static HeapBudget forTasks() {
        return new HeapBudget(Math.max(MEBIBYTE, Runtime.getRuntime().maxMemory() / 3 * 2 - IDLE_BYTES));
    }

    /** What reading this PDDL may take. Each word and each list becomes a node with its position. */
    public static long forParsing(String text) {
        long nodes = 0;
        boolean inWord = false;
        for (int place = 0; place < text.length(); place++) {
            char c = text.charAt(place);
            boolean isLetter = c > ' ' && c != '(' && c != ')';
            if (c == '(' || (isLetter && !inWord)) {
                nodes++;
            }
            inWord = isLetter;
        }
        return (long) BYTES_FOR_A_CHARACTER * text.length() + BYTES_FOR_A_NODE * nodes;
    }

    /** The same for all of a task's files. */
    public static long forParsing(Submission task) {
        return task.getAssignments().stream()
                .flatMap(role -> Stream.of(role.getDomain(), role.getProblem()))
                .mapToLong(file -> forParsing(file.getText()))
                .sum();
    }

    /** Why a task that does not {@link #fits} is refused. */
    public static String describeTooLarge() {
        long heap = Runtime.getRuntime().maxMemory() / MEBIBYTE;
        return "the task is too large for the manager's heap of " + heap
                + " MiB; give the manager more, as in BATON_JAVA_OPTS=-Xmx" + (2 * heap / 1024 + 1) + "g";
    }

    /** Whether there is room for so much when nothing else is at work. */
    public boolean fits(long bytes) {
        return bytes / UNIT <= mostUnits;
    }

    /**
     * Waits for room. What does not {@link #fits} gets the largest share that there is.
     *
     * @throws NetworkException if patience runs out
     */
    public Share take(long bytes, Duration patience) {
        int wanted = (int) Math.min(mostUnits, bytes / UNIT);
        try {
            if (!units.tryAcquire(wanted, patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new NetworkException("the manager's memory is taken up by other large tasks; try again shortly");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return () -> units.release(wanted);
    }

    /** Runs the work within a share. */
    public <T> T within(long bytes, Duration patience, Supplier<T> work) {
        Share share = take(bytes, patience);
        try (share) {
            return work.get();
        }
    }
}

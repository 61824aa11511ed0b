package dev.baton.manager.lab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.baton.manager.network.Deadline;
import dev.baton.manager.network.processes.Jvm;
import dev.baton.manager.task.SuiteTask;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs {@code solve} in one new process after another. Closing it, from any thread, ends the one that is running. */
public final class ProcessRunner implements AutoCloseable {
    /** How long after its time limit a process counts as hung. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);
    /** SIGHUP, SIGINT and SIGTERM. Ctrl-C reaches the child too, and may end it before this process hears of it. */
    private static final Set<Integer> STOPPED_BY_USER = Set.of(129, 130, 143);

    /** How a process ended. It has no status if it had to be killed. */
    public record Exit(OptionalInt status, Duration elapsed, String out, String err) {}

    private final Class<?> main;
    private final BenchSettings settings;
    private @Nullable Process running;
    private boolean closed;

    /** @param main the class that has the command line's {@code main} */
    public ProcessRunner(Class<?> main, BenchSettings settings) {
        this.main = main;
        this.settings = settings;
    }

    /**
     * Runs one task to its end.
     *
     * @param tick is told the time so far, once a second
     * @throws CancellationException if the user stopped it, which says nothing of the task
     */
    public Exit run(SuiteTask task, Consumer<Duration> tick) {
        ProcessBuilder builder =
                Jvm.likeThisOne(List.of("-Xmx" + settings.heapMegabytes() + "m"), main, arguments(task));
        long start = System.nanoTime();
        Process process = start(builder);
        CompletableFuture<String> out = drain(process.getInputStream());
        CompletableFuture<String> err = drain(process.getErrorStream());
        Deadline patience = Deadline.after(settings.timeout().plus(GRACE));
        try {
            while (!patience.hasPassed() && !process.waitFor(1, TimeUnit.SECONDS)) {
                tick.accept(Duration.ofNanos(System.nanoTime() - start));
            }
            Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
            if (process.isAlive()) {
                return new Exit(OptionalInt.empty(), elapsed, "", "");
            }
            if (isClosed() || STOPPED_BY_USER.contains(process.exitValue())) {
                throw new CancellationException();
            }
            return new Exit(OptionalInt.of(process.exitValue()), elapsed, out.join(), err.join());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            stop(process);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (running != null) {
            stop(running);
        }
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    private List<String> arguments(SuiteTask task) {
        List<String> arguments = new ArrayList<>(List.of("solve", "--format=json", "--timeout=" + settings.seconds()));
        arguments.addAll(settings.options());
        arguments.add("--");
        task.paths().forEach(path -> arguments.add(path.toString()));
        return arguments;
    }

    private synchronized Process start(ProcessBuilder builder) {
        if (closed) {
            throw new CancellationException();
        }
        try {
            running = builder.start();
            return running;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asks first, so that the process can take down what it started. */
    private static void stop(Process process) {
        if (!process.isAlive()) {
            return;
        }
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroy();
        process.onExit()
                .completeOnTimeout(process, TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        descendants.forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private static CompletableFuture<String> drain(InputStream stream) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (stream) {
                        return new String(stream.readAllBytes(), UTF_8);
                    } catch (IOException closedByStopping) {
                        return "";
                    }
                },
                work -> new Thread(work, "baton-bench-output").start());
    }
}

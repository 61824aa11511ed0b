package dev.baton.manager.cli.common;

import java.util.concurrent.CountDownLatch;
import org.slf4j.LoggerFactory;

/** Closes something exactly once: when its work is over, or earlier at Ctrl-C or SIGTERM. */
public final class Shutdown implements AutoCloseable {
    private final AutoCloseable resource;
    private final Thread hook;
    private boolean closed;

    private Shutdown(AutoCloseable resource, Runnable afterSignal) {
        this.resource = resource;
        hook = new Thread(
                () -> {
                    closeOnce();
                    afterSignal.run();
                },
                "baton-shutdown");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** For work that a signal cuts short. The process then ends with the signal's usual status. */
    public static Shutdown guarding(AutoCloseable resource) {
        return new Shutdown(resource, () -> {});
    }

    /** For a service, whose normal end is a signal. The process then ends with status 0. */
    public static Shutdown serving(AutoCloseable service) {
        return new Shutdown(service, () -> Runtime.getRuntime().halt(ExitStatus.SUCCESS));
    }

    /** Returns only if this thread is interrupted. */
    public int await() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            // The interrupt is used up, since closing may have to wait.
        }
        return ExitStatus.SUCCESS;
    }

    @Override
    public void close() {
        closeOnce();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook is running, and the process is about to end.
        }
    }

    private synchronized void closeOnce() {
        if (!closed) {
            closed = true;
            try {
                resource.close();
            } catch (Exception e) {
                LoggerFactory.getLogger(Shutdown.class).warn("Did not stop cleanly", e);
            }
        }
    }
}

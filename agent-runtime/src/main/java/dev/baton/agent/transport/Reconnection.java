package dev.baton.agent.transport;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a process connected to the broker. Whenever the connection breaks it closes all that was built on it, and builds
 * it again, pausing longer after each failure. So the processes of a network may start and stop in any order.
 */
public final class Reconnection implements AutoCloseable {
    /** Builds all that lives as long as one connection. */
    public interface Setup {
        /** Puts what it opens into {@code parts}, and returns what completes when the connection breaks. */
        CompletableFuture<?> connect(BrokerClient broker, CloseStack opened) throws Exception;
    }

    private static final Logger LOG = LoggerFactory.getLogger(Reconnection.class);
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 3000;
    private static final long STOP_MILLIS = 5000;

    private final BrokerAccess access;
    private final Setup setup;
    private final Thread thread = new Thread(this::run, "baton-connection");
    private final CountDownLatch closing = new CountDownLatch(1);
    private volatile CompletableFuture<?> current = new CompletableFuture<>();
    private volatile @Nullable Throwable trouble;
    private volatile boolean connected;

    private Reconnection(BrokerAccess access, Setup setup) {
        this.access = access;
        this.setup = setup;
    }

    /** Returns at once, and connects in the background. */
    public static Reconnection start(BrokerAccess access, Setup setup) {
        Reconnection reconnection = new Reconnection(access, setup);
        reconnection.thread.setDaemon(true);
        reconnection.thread.start();
        return reconnection;
    }

    public boolean isConnected() {
        return connected;
    }

    /** Why the last try to connect failed, unless it succeeded. */
    public Optional<Throwable> trouble() {
        return Optional.ofNullable(trouble);
    }

    @Override
    public void close() {
        closing.countDown();
        current.cancel(false);
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        long pause = FIRST_PAUSE_MILLIS;
        try {
            do {
                pause = holdOneConnection() ? FIRST_PAUSE_MILLIS : Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
                // The jitter keeps a network's agents from all knocking at once.
            } while (!closing.await(ThreadLocalRandom.current().nextLong(pause / 2, pause), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether there was a connection. */
    private boolean holdOneConnection() {
        try (CloseStack opened = new CloseStack()) {
            BrokerClient broker = opened.keep(new BrokerClient(access));
            // A cheap try, before the routes are built.
            broker.connections().createConnection().close();
            // A copy, since closing cancels it, and the parts must not take that for a loss.
            current = setup.connect(broker, opened).copy();
            trouble = null;
            connected = true;
            LOG.info("Connected to {} as {}", access.url(), access.user());
            if (!isClosing()) {
                current.exceptionally(closed -> null).join();
            }
            connected = false;
            if (!isClosing()) {
                LOG.warn("Lost the connection to {}", access.url());
            }
            return true;
        } catch (Exception | OutOfMemoryError e) {
            connected = false;
            complain(e);
            return false;
        }
    }

    private void complain(Throwable failure) {
        Throwable previous = trouble;
        String reason = Failures.describe(failure);
        if (previous == null || !reason.equals(Failures.describe(previous))) {
            LOG.warn("Cannot connect to {}, and will keep trying: {}", access.url(), reason);
        }
        trouble = failure;
    }

    private boolean isClosing() {
        return closing.getCount() == 0;
    }
}

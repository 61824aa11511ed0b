package dev.baton.agent.transport;

import jakarta.jms.JMSException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a process connected to one broker of its list. Whenever a connection breaks it closes all that was built on that
 * broker, and builds it again, pausing longer after each failure. So the processes of a network may start and stop in
 * any order.
 */
public final class Reconnection implements AutoCloseable {
    /** Builds all that lives as long as one connection. */
    public interface Setup {
        /** Puts what it opens into {@code opened}. */
        void connect(BrokerClient broker, CloseStack opened) throws Exception;
    }

    private static final Logger LOG = LoggerFactory.getLogger(Reconnection.class);
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 3000;
    private static final long STOP_MILLIS = 5000;
    private static final long PROBE_PERIOD_MILLIS = 1000;

    private final BrokerAccess access;
    private final Setup setup;
    private final Thread thread = new Thread(this::run, "baton-connection");
    private final CompletableFuture<Boolean> closing = new CompletableFuture<>();
    private volatile @Nullable Throwable trouble;
    private volatile @Nullable BrokerClient current;
    private Optional<BrokerAccess> managersBroker = Optional.empty();
    private boolean wasEverAccepted;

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

    /** Whether all is built, and the broker has answered in the last few seconds. */
    public boolean isConnected() {
        BrokerClient broker = current;
        return broker != null && broker.isAnswering();
    }

    /** Why the last try to connect failed, unless it succeeded. */
    public Optional<Throwable> trouble() {
        return Optional.ofNullable(trouble);
    }

    @Override
    public void close() {
        closing.complete(true);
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
            } while (!completesWithin(ThreadLocalRandom.current().nextLong(pause / 2, pause), closing));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether there was a connection. */
    private boolean holdOneConnection() throws InterruptedException {
        BrokerAccess candidates = managersBroker.orElse(access);
        managersBroker = Optional.empty();
        try (CloseStack opened = new CloseStack()) {
            BrokerClient broker = opened.keep(BrokerChoice.connect(candidates));
            wasEverAccepted = true;
            setup.connect(broker, opened);
            trouble = null;
            LOG.info("Connected to {} as {}", broker, access.user());
            stayWith(broker);
            return true;
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception | OutOfMemoryError e) {
            complain(wasEverAccepted && Failures.isWrongLogin(e) ? changedKey() : e);
            return false;
        }
    }

    /** Returns when the broker is lost, the manager turns out to be at another, or this is closed. */
    private void stayWith(BrokerClient broker) throws InterruptedException {
        List<BrokerAccess> others = access.each().stream()
                .filter(other -> !other.url().equals(broker.toString()))
                .toList();
        CompletableFuture<?> ended = CompletableFuture.anyOf(broker.lost(), closing);
        CompletableFuture<Optional<BrokerAccess>> search = CompletableFuture.completedFuture(Optional.empty());
        current = broker;
        try {
            do {
                if (!broker.hasManager() && !others.isEmpty() && search.isDone()) {
                    managersBroker = search.join();
                    if (managersBroker.isPresent()) {
                        LOG.info(
                                "Leaving {}, since the manager is at {}",
                                broker,
                                managersBroker.get().url());
                        return;
                    }
                    search = BrokerChoice.findManager(others);
                }
            } while (!completesWithin(PROBE_PERIOD_MILLIS, ended));
        } catch (JMSException e) {
            LOG.debug("{} did not answer", broker, e);
        } finally {
            current = null;
        }
        if (!closing.isDone()) {
            LOG.warn("Lost the connection to {}", broker);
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

    private static Throwable changedKey() {
        return new ActiveMQSecurityException("it refuses the login that it took before, so its key or passwords have"
                + " changed; restart this process, with the new password if it is given one");
    }

    private static boolean completesWithin(long millis, CompletableFuture<?> event) throws InterruptedException {
        try {
            event.get(millis, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException | ExecutionException notYet) {
            return event.isDone();
        }
    }
}

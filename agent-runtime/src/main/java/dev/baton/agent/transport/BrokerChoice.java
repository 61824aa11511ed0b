package dev.baton.agent.transport;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import jakarta.jms.JMSException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Picks one broker of a list: one at which a manager listens, or else the first that takes the login.
 * {@link Reconnection} moves on from one without a manager, so all processes end up at the same.
 */
public final class BrokerChoice implements AutoCloseable {
    /** How long a broker is asked alone, before the next is asked as well. A frozen one delays the choice by this much. */
    private static final long HEAD_START_MILLIS = 1000;

    private sealed interface Reply {}

    private record Accepted(BrokerClient broker, boolean hasManager) implements Reply {}

    private record Failed(JMSException cause) implements Reply {}

    private final List<BrokerAccess> brokers;
    private final List<CompletableFuture<Reply>> replies = new ArrayList<>();
    private final BlockingQueue<Reply> arrivals = new LinkedBlockingQueue<>();
    private @Nullable BrokerClient taken;

    private BrokerChoice(List<BrokerAccess> brokers) {
        this.brokers = brokers;
    }

    /** Returns a client that is logged in, or throws why no broker would have it. */
    public static BrokerClient connect(BrokerAccess access) throws JMSException, InterruptedException {
        try (BrokerChoice choice = new BrokerChoice(access.each())) {
            choice.askUntilOneHasAManager();
            return choice.takeTheBest();
        }
    }

    /** Looks in the background for the broker at which a manager listens, however long each takes to answer. */
    static CompletableFuture<Optional<BrokerAccess>> findManager(List<BrokerAccess> brokers) {
        return inBackground(
                () -> brokers.stream().filter(BrokerChoice::hasManager).findFirst());
    }

    /** Lets go of the brokers that were not taken, also of those that answer later. */
    @Override
    public void close() {
        for (CompletableFuture<Reply> pending : replies) {
            var unused = pending.thenAccept(reply -> {
                if (reply instanceof Accepted accepted && !accepted.broker().equals(taken)) {
                    accepted.broker().close();
                }
            });
        }
    }

    private void askUntilOneHasAManager() throws InterruptedException {
        for (BrokerAccess broker : brokers) {
            CompletableFuture<Reply> reply = askInBackground(broker);
            replies.add(reply);
            boolean heard = true;
            while (heard && !reply.isDone()) {
                heard = arrivals.poll(HEAD_START_MILLIS, MILLISECONDS) != null;
            }
            if (first(Accepted::hasManager).isPresent()) {
                return;
            }
        }
    }

    private BrokerClient takeTheBest() throws JMSException, InterruptedException {
        // Only these count for giving up. Two silent brokers that are asked again in turn never reply at the same time.
        List<CompletableFuture<Reply>> firstReplies = List.copyOf(replies);
        while (true) {
            boolean allHaveReplied = firstReplies.stream().allMatch(CompletableFuture::isDone);
            Optional<BrokerClient> best = first(Accepted::hasManager).or(() -> first(any -> true));
            if (best.isPresent()) {
                taken = best.get();
                return best.get();
            } else if (allHaveReplied) {
                throw mostTellingFailure(firstReplies);
            }
            if (arrivals.poll(HEAD_START_MILLIS, MILLISECONDS) == null) {
                askTheFailedAgain();
            }
        }
    }

    /** A backup may take over while the look-up of its dead primary's name still hangs. */
    private void askTheFailedAgain() {
        for (int i = 0; i < replies.size(); i++) {
            if (replies.get(i).getNow(null) instanceof Failed) {
                replies.set(i, askInBackground(brokers.get(i)));
            }
        }
    }

    private Optional<BrokerClient> first(Predicate<Accepted> wanted) {
        return arrived(replies, Accepted.class).stream()
                .filter(wanted)
                .findFirst()
                .map(Accepted::broker);
    }

    /** Of a primary and its backup one is always silent, so a refusal says more. */
    private static JMSException mostTellingFailure(List<CompletableFuture<Reply>> replies) {
        List<JMSException> failures =
                arrived(replies, Failed.class).stream().map(Failed::cause).toList();
        return failures.stream().filter(Failures::isForbidden).findFirst().orElse(failures.get(0));
    }

    private static <T extends Reply> List<T> arrived(List<CompletableFuture<Reply>> replies, Class<T> kind) {
        return replies.stream()
                .filter(CompletableFuture::isDone)
                .map(CompletableFuture::join)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private CompletableFuture<Reply> askInBackground(BrokerAccess broker) {
        CompletableFuture<Reply> reply = inBackground(() -> ask(broker));
        var unused = reply.thenAccept(arrivals::add);
        return reply;
    }

    private static <T> CompletableFuture<T> inBackground(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, work -> {
            Thread thread = new Thread(work, "baton-broker-choice");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private static boolean hasManager(BrokerAccess access) {
        if (ask(access) instanceof Accepted accepted) {
            accepted.broker().close();
            return accepted.hasManager();
        }
        return false;
    }

    private static Reply ask(BrokerAccess access) {
        BrokerClient broker = null;
        try {
            broker = new BrokerClient(access);
            return new Accepted(broker, broker.hasManager());
        } catch (JMSException | RuntimeException | Error e) {
            if (broker != null) {
                broker.close();
            }
            return new Failed(Failures.asJms(e));
        }
    }
}

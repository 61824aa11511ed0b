package dev.baton.manager.network.client;

import dev.baton.agent.hosting.Background;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.CloseStack;
import dev.baton.agent.transport.ControlPlane;
import dev.baton.agent.transport.Failures;
import dev.baton.agent.transport.Reconnection;
import dev.baton.manager.network.Deadline;
import dev.baton.manager.network.HeapBudget;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.TaskRecords;
import dev.baton.schema.Answer;
import dev.baton.schema.Denial;
import dev.baton.schema.Inquiry;
import dev.baton.schema.Overview;
import dev.baton.schema.Query;
import dev.baton.schema.Removal;
import dev.baton.schema.RoomInquiry;
import dev.baton.schema.Submission;
import dev.baton.schema.Survey;
import dev.baton.schema.TaskDetails;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TraceInquiry;
import dev.baton.schema.TracePiece;
import dev.baton.schema.Withdrawal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Puts queries to the manager. It repeats each until it is answered, and so outlasts a restart of the manager or the
 * broker. Any thread may use it.
 *
 * <p>Every query throws {@link NetworkException} when patience runs out, {@link InputException} when the manager finds
 * fault with it, and {@link CancellationException} when the thread is interrupted.
 */
public final class ManagerClient implements AutoCloseable {
    /** How long a network may take to answer at all. */
    public static final Duration PATIENCE = Duration.ofSeconds(10);

    /**
     * A task that needs more heap than this is announced first. The manager may be unable even to read it, and the broker
     * keeps a large message on a disk that may be as full as the manager's.
     */
    private static final long ASK_FIRST_BYTES = 512 << 10;

    private static final long POLL_MILLIS = 20;
    private static final Duration OVERSLEEP = Duration.ofSeconds(1);
    private static final long FIRST_REPEAT_MILLIS = 1000;
    private static final long SLOWEST_REPEAT_MILLIS = 3000;

    private record Line(String name, ControlPlane control) {}

    private final String url;
    private final AtomicLong numbers = new AtomicLong();
    private final Map<Long, CompletableFuture<Object>> pending = new ConcurrentHashMap<>();
    private final Reconnection connection;
    private volatile @Nullable Line line;

    /** Connects in the background. */
    public ManagerClient(BrokerAccess access) {
        url = access.url();
        connection = Reconnection.start(access, this::connect);
    }

    public Overview overview() {
        return (Overview) ask(new Survey(), PATIENCE);
    }

    /** Once this returns, the task is safe on the manager's disk. */
    public TaskRecord submit(Submission task, Duration patience) {
        long heapBytes = HeapBudget.forParsing(task);
        if (heapBytes > ASK_FIRST_BYTES) {
            ask(new RoomInquiry(heapBytes), patience);
        }
        return ((TaskDetails) ask(task, patience)).getTask();
    }

    public TaskRecord record(String task, Duration patience) {
        return ((TaskDetails) ask(new Inquiry(task, false), patience)).getTask();
    }

    /** A task's record, with its submission unless it is damaged. */
    public TaskDetails details(String task) {
        return (TaskDetails) ask(new Inquiry(task, true), PATIENCE);
    }

    /** The next bytes of an attempt's trace. */
    TracePiece trace(String task, int attempt, long offset, Duration patience) {
        return (TracePiece) ask(new TraceInquiry(task, attempt, offset), patience);
    }

    /** A running task may take a moment longer to end. */
    public TaskRecord cancel(String task, Duration patience) {
        return ((TaskDetails) ask(new Withdrawal(task), patience)).getTask();
    }

    /** Returns the record of the task once it has ended, which it may have done before. */
    public TaskRecord cancelAndAwait(String task) {
        TaskRecord record = cancel(task, PATIENCE);
        while (!TaskRecords.hasEnded(record.getStatus())) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            record = record(task, PATIENCE);
        }
        return record;
    }

    /** Removes a damaged task. */
    public void remove(String task) {
        ask(new Removal(task), PATIENCE);
    }

    @Override
    public void close() {
        connection.close();
    }

    private void connect(BrokerClient broker, CloseStack opened) throws Exception {
        String name = UUID.randomUUID().toString();
        broker.createQueue(Addresses.client(name));
        ControlPlane control = opened.keep(ControlPlane.handling(
                broker, ControlPlane.Party.CLIENT, Addresses.client(name), Answer.class, this::handle));
        control.listen();
        line = new Line(name, control);
        opened.<AutoCloseable>keep(() -> line = null);
    }

    private void handle(Answer answer) {
        CompletableFuture<Object> asked = pending.get(answer.getNumber());
        if (asked != null) {
            asked.complete(answer.getBody());
        }
    }

    private Object ask(SpecificRecord query, Duration patience) {
        long number = numbers.incrementAndGet();
        CompletableFuture<Object> asked = new CompletableFuture<>();
        pending.put(number, asked);
        try {
            Object answer = await(query, number, asked, Deadline.after(patience));
            if (answer instanceof Denial denial) {
                throw denial.getBadQuery()
                        ? new InputException("error: " + denial.getReason())
                        : new NetworkException(denial.getReason());
            }
            return answer;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            pending.remove(number);
        }
    }

    private Object await(SpecificRecord query, long number, CompletableFuture<Object> asked, Deadline limit)
            throws InterruptedException {
        Deadline patience = limit;
        Deadline repeat = Deadline.after(Duration.ZERO);
        long pause = FIRST_REPEAT_MILLIS;
        Optional<Throwable> refusal = Optional.empty();
        while (true) {
            Line current = line;
            if (current != null && repeat.hasPassed()) {
                refusal = send(current, new Query(current.name(), number, query));
                repeat = Deadline.after(Duration.ofMillis(pause));
                pause = Math.min(2 * pause, SLOWEST_REPEAT_MILLIS);
            }
            Deadline overslept = Deadline.after(OVERSLEEP);
            try {
                return asked.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException | ExecutionException unanswered) {
                if (overslept.hasPassed()) {
                    // This process was frozen, which says nothing about the network.
                    patience = Deadline.after(Duration.ofNanos(limit.lengthNanos()));
                }
                Optional<Throwable> trouble = current == null ? connection.trouble() : refusal;
                if (patience.hasPassed()
                        || trouble.filter(Failures::isForbidden).isPresent()) {
                    throw new NetworkException(explain(current != null, trouble));
                }
            }
        }
    }

    /** On a thread of its own, since Artemis would use up an interrupt, and a run that was cancelled would go on. */
    private static Optional<Throwable> send(Line line, Query query) throws InterruptedException {
        FutureTask<?> sending = new FutureTask<>(() -> line.control().send(Addresses.REQUESTS, query), null);
        Background.run("baton-query", sending);
        try {
            sending.get();
            return Optional.empty();
        } catch (ExecutionException e) {
            if (Failures.isUnacceptable(e)) {
                throw new InputException("error: the broker refused the task: " + Failures.describe(e));
            }
            return Optional.of(e);
        }
    }

    private String explain(boolean connected, Optional<Throwable> trouble) {
        String reason = trouble.map(Failures::describe).orElse("it does not answer");
        if (!connected) {
            return "cannot connect to the broker at " + url + ": " + reason;
        }
        return trouble.isPresent()
                ? "the broker at " + url + " did not take the request: " + reason
                : "no manager answers on the broker at " + url + "; `baton manager` starts one";
    }
}

package dev.baton.manager.network.pool;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.CloseStack;
import dev.baton.agent.transport.Reconnection;
import dev.baton.manager.network.HeapBudget;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.dispatch.Dispatcher;
import dev.baton.manager.network.dispatch.RemoteTrafficCounter;
import dev.baton.manager.network.dispatch.TrafficCounter;
import dev.baton.manager.network.store.DamagedTaskException;
import dev.baton.manager.network.store.Disk;
import dev.baton.manager.network.store.TaskStore;
import dev.baton.schema.Overview;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running manager. It holds its tasks whether or not it has a broker, and works on them while it has. */
public final class Manager implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Manager.class);
    private static final String FOLDER = "tasks";
    private static final Duration CLEANING_PERIOD = Duration.ofSeconds(1);
    private static final Duration UPGRADE_PERIOD = Duration.ofSeconds(1);
    private static final int MOST_OPEN_TASKS = 10_000;

    /**
     * What an operator may choose.
     *
     * @param spareWait how long a task that has lost an agent waits for one to join, before it fails
     * @param history how many ended tasks are kept
     * @param traceBytes the size at which a trace stops; with 0, nothing is recorded
     * @param validates whether a plan is validated before its task counts as solved; if not, its client does that
     */
    public record Settings(Duration spareWait, int history, long traceBytes, boolean validates) {
        public static final Settings DEFAULT = new Settings(Duration.ofSeconds(10), 1000, 64L << 20, true);
    }

    private final CloseStack opened = new CloseStack();
    private final TaskStore store;
    private final Scheduler scheduler;
    private final StoreReader reader;
    private final StoreWriter writer;
    private final QueueCleaner cleaner = new QueueCleaner();
    private final HeapBudget heap = HeapBudget.forTasks();
    private final BrokerClaim claim;
    private final Settings settings;
    private final Reconnection connection;

    /**
     * Reads the tasks under {@code home}, and connects in the background.
     *
     * @throws InputException if that folder cannot be used
     */
    public Manager(Path home, BrokerAccess access, Settings settings) {
        this(
                home,
                open(home)
                        .orElseThrow(() -> unusable(
                                home, "another manager is using it; with --standby this one would wait for its turn")),
                access,
                settings,
                /* standby= */ false);
    }

    private Manager(Path home, TaskStore store, BrokerAccess access, Settings settings, boolean standby) {
        this.settings = settings;
        this.store = opened.keep(store);
        scheduler = new Scheduler(settings.history(), settings.spareWait());
        try {
            writer = opened.keep(new StoreWriter(store, scheduler, MOST_OPEN_TASKS));
        } catch (IOException e) {
            opened.close();
            throw unusable(home, e.toString());
        }
        claim = new BrokerClaim(store.name(), standby);
        reader = new StoreReader(store, scheduler);
        scheduler.overview().getTasks().forEach(cleaner::recover);
        opened.keep(repeat("baton-beat", Scheduler.BEAT, scheduler::beat));
        opened.keep(repeat("baton-store", Scheduler.BEAT, writer::flush));
        opened.keep(repeat("baton-store-upgrade", UPGRADE_PERIOD, writer::upgradeSome));
        connection = opened.keep(Reconnection.start(access, this::connect));
    }

    /**
     * Waits until no other manager holds the tasks under {@code home}, and then starts on them. The operating system
     * frees the store when its holder's process ends, and not while that is only frozen, so two are never at work.
     */
    public static Manager takeOver(Path home, BrokerAccess access, Settings settings) throws InterruptedException {
        Optional<TaskStore> store = open(home);
        while (store.isEmpty()) {
            Thread.sleep(Scheduler.BEAT.toMillis());
            store = open(home);
        }
        LOG.info("No other manager holds the task store, and this one takes over");
        return new Manager(home, store.get(), access, settings, /* standby= */ true);
    }

    public boolean isConnected() {
        return connection.isConnected();
    }

    /** Returns the reason if this manager gives up, having been started beside one with other tasks. Else it waits. */
    public String awaitRefusal() throws InterruptedException {
        return claim.awaitRefusal();
    }

    /** Says so while a manager with other tasks keeps this one from its broker. */
    public Optional<String> brokerTrouble() {
        return claim.trouble();
    }

    /** Whoever reads a task's files in this process takes a share first. */
    public HeapBudget heap() {
        return heap;
    }

    /** Why the store cannot be written. Tasks wait until it can. */
    public Optional<String> storeTrouble() {
        return writer.trouble();
    }

    public Overview overview() {
        return scheduler.overview();
    }

    public boolean keepsTraces() {
        return settings.traceBytes() > 0;
    }

    /** The trace of a task's latest attempt, which grows while that runs. Empty where there is none, or none yet. */
    public Optional<Path> trace(String task) {
        return scheduler
                .status(task)
                .map(status -> store.trace(task, status.getAttempts() - 1))
                .filter(Files::exists);
    }

    /** Takes a task under a new id. It is on disk when this returns, and is refused with a {@link NetworkException}. */
    public TaskRecord submit(Submission task) {
        task.put("task", TaskRecords.newId());
        writer.submit(task);
        return reader.record(task.getTask()).orElseThrow();
    }

    public Optional<TaskRecord> record(String task) {
        return reader.record(task);
    }

    /** Of a task that has a {@link #record}. Throws {@link DamagedTaskException} for one that is damaged. */
    public Submission submission(String task) {
        return reader.submission(task);
    }

    /** The size of a task's submission on disk, or 0. */
    public long submissionBytes(String task) {
        return TaskRecords.isId(task) ? store.submissionBytes(task) : 0;
    }

    /** Does nothing to a task that has ended. Throws {@link NetworkException} if the disk does not take it. */
    public void cancel(String task) {
        writer.cancel(task);
    }

    /** Removes a task if it is damaged, and returns whether it was. */
    public boolean removeDamaged(String task) {
        return writer.removeDamaged(task);
    }

    /** Tasks that have not ended stay on disk, and the next manager runs them. */
    @Override
    public void close() {
        opened.close();
    }

    private void connect(BrokerClient broker, CloseStack opened) throws Exception {
        claim.make(broker);
        TrafficCounter counts = new RemoteTrafficCounter(broker);
        Dispatcher dispatcher = opened.keep(new Dispatcher(broker, counts, new LoginCheck(scheduler)));
        RequestHandler handler = opened.keep(new RequestHandler(broker, scheduler, reader, writer, this::hasRoomFor));
        AttemptRunner runner = new AttemptRunner(scheduler, store, writer, dispatcher, cleaner, heap, settings);
        opened.<AutoCloseable>keep(() -> scheduler.disconnected(runner));
        dispatcher.listen();
        scheduler.connected(runner);
        opened.keep(
                repeat("baton-queue-cleaner", CLEANING_PERIOD, () -> cleaner.clean(broker, counts, scheduler::isOpen)));
        // At once, before the attempts notice: what then fails is not held against their tasks.
        var unused = broker.lost().thenRun(() -> scheduler.disconnected(runner));
        handler.listen();
    }

    /** A manager that validates a plan reads all of its task. */
    private boolean hasRoomFor(long heapBytes) {
        return !settings.validates() || heap.fits(heapBytes);
    }

    /** Empty if another manager holds it. */
    private static Optional<TaskStore> open(Path home) {
        try {
            return Optional.of(new TaskStore(home.resolve(FOLDER), new Disk()));
        } catch (IOException e) {
            if (TaskStore.IN_USE.equals(e.getMessage())) {
                return Optional.empty();
            }
            throw unusable(home, e instanceof FileSystemException ? e.toString() : String.valueOf(e.getMessage()));
        }
    }

    private static InputException unusable(Path home, String reason) {
        return new InputException(home.resolve(FOLDER) + ": error: cannot keep tasks in this folder: " + reason);
    }

    private static AutoCloseable repeat(String threadName, Duration period, Runnable work) {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(loop -> {
            Thread thread = new Thread(loop, threadName);
            thread.setDaemon(true);
            return thread;
        });
        Runnable undying = () -> {
            try {
                work.run();
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.error("{} failed, and will carry on", threadName, e);
            }
        };
        var unused = timer.scheduleWithFixedDelay(undying, 0, period.toMillis(), TimeUnit.MILLISECONDS);
        return timer::shutdown;
    }
}

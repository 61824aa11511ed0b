package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.pool.Manager;
import dev.baton.schema.Stage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A benchmark, which runs only when it is named: 3,000 tasks on 8 agents, several at once, over TCP on loopback. Broker,
 * manager, agents and clients share this JVM, so its heap and its threads show a leak in any of them.
 */
class Soak {
    private static final int AGENTS = 8;
    private static final int CLIENTS = 4;
    private static final int WARM_UP = 200;
    private static final int TASKS = 3_000;

    /** Full before the warm-up ends, so that the kept tasks are no growth. */
    private static final int HISTORY = 100;

    private static final long HEAP_SLACK_BYTES = 8 << 20;
    private static final int THREAD_SLACK = 8;
    private static final int OPEN_FILE_SLACK = 8;

    /** Artemis adds files to its journal of addresses, up to the pool of ten that broker.xml gives it. */
    private static final int JOURNAL_SLACK = 10;

    private static final List<String> MIX = List.of(
            Run.EXAMPLE, Run.SEMANTICS + "relay", Run.SEMANTICS + "private-goals", Run.SEMANTICS + "either-goal");

    private record Level(
            long heapBytes,
            int threads,
            long openFiles,
            long storedFiles,
            long brokerFiles,
            long queues,
            long messages) {}

    @Test
    @Timeout(value = 60, unit = TimeUnit.MINUTES)
    void everyPlanIsValidAndNothingIsLeft(@TempDir Path home) throws Exception {
        try (CloseStack opened = new CloseStack()) {
            StandaloneBroker broker = opened.keep(StandaloneBroker.start(BrokerSettings.loopback(home, 0)));
            User user = new User(home, broker.url());
            Manager.Settings usual = Manager.Settings.DEFAULT;
            Manager.Settings settings =
                    new Manager.Settings(usual.spareWait(), HISTORY, usual.traceBytes(), usual.validates());
            Manager manager = opened.keep(new Manager(home, user.access().forManager(), settings));
            for (int agent = 0; agent < AGENTS; agent++) {
                opened.keep(new StandaloneAgent(user.access().forPoolAgent(), "agent-" + agent, Optional.empty()));
            }
            solve(WARM_UP, user);
            Level before = level(broker, home);
            long start = System.nanoTime();

            solve(TASKS, user);

            System.out.printf(
                    "%d tasks in %d s%nbefore: %s%n",
                    TASKS, TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start), before);
            try {
                Await.until("all is back at its level", () -> isBack(level(broker, home), before));
            } finally {
                System.out.println("after:  " + level(broker, home));
            }
            assertThat(manager.overview().getTasks())
                    .hasSize(HISTORY)
                    .allMatch(task -> task.getStage() == Stage.SOLVED && task.getAttempts() == 1);
        }
    }

    /** {@code solve} succeeds only with a plan that it has validated. */
    private static void solve(int tasks, User user) throws InterruptedException, ExecutionException {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Future<Run>> runs = IntStream.range(0, tasks)
                    .mapToObj(task ->
                            clients.submit(() -> user.baton("solve", MIX.get(task % MIX.size()), "--seed", task)))
                    .toList();
            for (Future<Run> run : runs) {
                assertThat(run.get().status()).as(run.get().err()).isZero();
            }
        } finally {
            clients.shutdownNow();
        }
    }

    private static Level level(StandaloneBroker broker, Path home) {
        System.gc();
        return new Level(
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
                ManagementFactory.getThreadMXBean().getThreadCount(),
                ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getOpenFileDescriptorCount(),
                filesIn(home.resolve("tasks")),
                filesIn(home.resolve("broker")),
                broker.load().queues(),
                broker.load().messages());
    }

    private static long filesIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isBack(Level now, Level before) {
        return now.heapBytes() <= before.heapBytes() + HEAP_SLACK_BYTES
                && now.threads() <= before.threads() + THREAD_SLACK
                && now.openFiles() <= before.openFiles() + OPEN_FILE_SLACK
                && now.storedFiles() <= before.storedFiles()
                && now.brokerFiles() <= before.brokerFiles() + JOURNAL_SLACK
                && now.queues() <= before.queues()
                && now.messages() <= before.messages();
    }
}

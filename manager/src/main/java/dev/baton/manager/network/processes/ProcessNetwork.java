package dev.baton.manager.network.processes;

import dev.baton.agent.hosting.Background;
import dev.baton.agent.transport.CloseStack;
import dev.baton.agent.transport.Failures;
import dev.baton.broker.BrokerSettings;
import dev.baton.manager.network.Deadline;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.TaskNetwork;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.client.RemoteNetwork;
import dev.baton.manager.network.pool.Manager;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.AgentStatus;
import dev.baton.schema.Submission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A network for one task, with a process for each of its agents. Its logins and its store are in a temporary folder. */
public final class ProcessNetwork implements TaskNetwork {
    private final Class<?> main;
    private final CloseStack opened = new CloseStack();
    private Optional<TraceFile> trace = Optional.empty();
    private boolean closed;

    private record Started(OneMachine machine, RemoteNetwork remote) {}

    /** @param main the class that has the command line's {@code main} */
    public ProcessNetwork(Class<?> main) {
        this.main = main;
    }

    @Override
    public void recordTo(TraceFile file) {
        trace = Optional.of(file);
    }

    @Override
    public TaskResult run(Submission task, Optional<Duration> timeout, Consumer<TaskProgress> listener) {
        Optional<Deadline> deadline = timeout.map(Deadline::after);
        Started started = start(task.getAssignments().size());
        Future<TaskResult> solving = Background.call(
                "baton-client", () -> started.remote().run(task, deadline.map(Deadline::left), listener));
        // No spare will come, so there is no point in waiting for the manager to notice.
        CompletableFuture<Ending> failure =
                started.machine().firstDeath().thenApply(death -> failure(death, started.machine()));
        var unused = failure.thenRun(() -> solving.cancel(true));
        try {
            return solving.get();
        } catch (CancellationException e) {
            trace.ifPresent(file -> file.fail("an agent's process ended"));
            return TaskResult.of(failure.join());
        } catch (InterruptedException e) {
            solving.cancel(true);
            Thread.currentThread().interrupt();
            return TaskResult.of(Ending.CANCELLED);
        } catch (ExecutionException e) {
            return TaskResult.of(Ending.brokerFailed(Failures.describe(e)));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        opened.close();
    }

    private synchronized Started start(int agents) {
        if (closed) {
            throw new CancellationException();
        }
        Path home;
        try {
            home = Files.createTempDirectory("baton");
        } catch (IOException e) {
            throw new NetworkException("cannot make a temporary folder: " + e);
        }
        opened.<AutoCloseable>keep(() -> delete(home));
        OneMachine machine = opened.keep(new OneMachine(
                main,
                BrokerSettings.loopback(home, 0),
                new Manager.Settings(
                        Duration.ZERO, 1, trace.isPresent() ? TraceFile.UNLIMITED : 0, /* validates= */ false)));
        machine.addAgents(agents);
        RemoteNetwork remote = opened.keep(new RemoteNetwork(machine.clientAccess(), notice -> {}));
        trace.ifPresent(remote::recordTo);
        return new Started(machine, remote);
    }

    private static Ending failure(OneMachine.Death death, OneMachine machine) {
        String role = machine.manager().overview().getAgents().stream()
                .filter(agent -> agent.getName().equals(death.agent())
                        && !agent.getRole().isEmpty())
                .map(AgentStatus::getRole)
                .findFirst()
                .orElse(death.agent());
        return Ending.agentFailed(role, "its process ended with status " + death.status());
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}

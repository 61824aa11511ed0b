package dev.baton.manager.network.local;

import dev.baton.agent.hosting.Background;
import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.privacy.Participant;
import dev.baton.agent.transport.Failures;
import dev.baton.manager.network.Deadline;
import dev.baton.manager.network.ImprovementCutoff;
import dev.baton.manager.network.TaskNetwork;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.agent.HeapWatch;
import dev.baton.manager.network.dispatch.TaskMonitor;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Assignment;
import dev.baton.schema.Submission;
import jakarta.jms.JMSException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerBasePlugin;
import org.apache.camel.RuntimeCamelException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A whole network inside this JVM: an embedded broker, a manager, and agents as threads. It runs any number of tasks,
 * also at once if their ids differ.
 */
public final class LocalNetwork implements TaskNetwork {
    // Starts SLF4J before the start-up threads can race to, which would make it print a warning.
    private static final Logger LOG = LoggerFactory.getLogger(LocalNetwork.class);
    private static final long STOP_SECONDS = 3;

    private final Future<LocalServices> starting;
    private volatile boolean cancelled;
    private volatile Optional<TraceFile> trace = Optional.empty();

    private LocalNetwork(Future<LocalServices> starting) {
        this.starting = starting;
    }

    /** Returns at once, while the network starts in the background: call it before reading the task. */
    public static LocalNetwork start() {
        return start(List.of());
    }

    /** Like {@link #start()}, with further plugins in the broker. */
    public static LocalNetwork start(List<ActiveMQServerBasePlugin> plugins) {
        return start(plugins, Participant::new);
    }

    /** Like {@link #start(List)}, with other agents in place of the planning agents. */
    public static LocalNetwork start(
            List<ActiveMQServerBasePlugin> plugins, Function<Assignment, LockStepAgent> agentFactory) {
        return new LocalNetwork(Background.call("baton-network-start", () -> new LocalServices(plugins, agentFactory)));
    }

    /**
     * Runs one task to its end. The agents have let go of their memory when it returns.
     *
     * @param assignments one for each agent, in roster order
     * @param timeout counted from this call
     * @param listener called a few times a second, on the calling thread
     */
    public TaskResult run(List<Assignment> assignments, Optional<Duration> timeout, Consumer<TaskProgress> listener) {
        if (assignments.isEmpty()
                || assignments.size() != assignments.get(0).getRoster().size()) {
            throw new IllegalArgumentException("A task needs one assignment for each agent in its roster");
        }
        Optional<Deadline> deadline = timeout.map(Deadline::after);
        Supplier<Optional<Ending>> interruption = () -> interruption(deadline);
        try {
            while (true) {
                Optional<Ending> early = interruption.get();
                if (early.isPresent()) {
                    return TaskResult.of(early.get());
                }
                Optional<LocalServices> services = awaitStartBriefly();
                if (services.isPresent()) {
                    List<Assignment> roles = assignments.stream()
                            .map(role -> ImprovementCutoff.leftIn(role, deadline.map(Deadline::left)))
                            .toList();
                    return run(services.get(), roles, interruption, listener);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return TaskResult.of(Ending.CANCELLED);
        } catch (ExecutionException | OutOfMemoryError e) {
            return failed(e);
        }
    }

    @Override
    public TaskResult run(Submission task, Optional<Duration> timeout, Consumer<TaskProgress> listener) {
        return run(task.getAssignments(), timeout, listener);
    }

    @Override
    public void recordTo(TraceFile file) {
        trace = Optional.of(file);
    }

    /** Ends every running task, and any later one, as cancelled. Any thread may call it. */
    public void cancel() {
        cancelled = true;
    }

    /** Stops everything. Whatever has not stopped after a few seconds is left to finish in the background. */
    @Override
    public void close() {
        cancel();
        Future<?> stopping = Background.call("baton-network-stop", () -> {
            LocalServices services = starting.get();
            services.close();
            return services;
        });
        try {
            stopping.get(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            LOG.warn("The network did not stop cleanly", e);
        }
    }

    private Optional<LocalServices> awaitStartBriefly() throws InterruptedException, ExecutionException {
        try {
            return Optional.of(starting.get(TaskMonitor.POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillStarting) {
            return Optional.empty();
        }
    }

    private Optional<Ending> interruption(Optional<Deadline> deadline) {
        if (cancelled) {
            return Optional.of(Ending.CANCELLED);
        }
        return deadline.filter(Deadline::hasPassed).map(passed -> Ending.TIMED_OUT);
    }

    private TaskResult run(
            LocalServices services,
            List<Assignment> assignments,
            Supplier<Optional<Ending>> interruption,
            Consumer<TaskProgress> listener) {
        try (HeapWatch heap = new HeapWatch(services.host::stopAgents)) {
            TaskResult result;
            try {
                result = services.run(
                        assignments,
                        trace,
                        () -> heap.isExhausted() ? Optional.of(Ending.OUT_OF_MEMORY) : interruption.get(),
                        listener);
            } catch (JMSException | RuntimeCamelException e) {
                result = failed(e);
            }
            // A full heap can show as any kind of breakdown.
            return result.ending().isBreakdown() && heap.isExhausted()
                    ? new TaskResult(
                            Ending.OUT_OF_MEMORY,
                            result.rounds(),
                            result.counts(),
                            Optional.empty(),
                            result.timeSpent())
                    : result;
        }
    }

    private TaskResult failed(Throwable failure) {
        if (Failures.isOutOfMemory(failure)) {
            return TaskResult.of(Ending.OUT_OF_MEMORY);
        }
        if (cancelled || Thread.currentThread().isInterrupted()) {
            return TaskResult.of(Ending.CANCELLED);
        }
        LOG.error("The network failed", failure);
        return TaskResult.of(Ending.brokerFailed(Failures.rootCause(failure).toString()));
    }
}

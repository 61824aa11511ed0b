package dev.baton.manager.network;

import dev.baton.agent.communication.Addresses;
import dev.baton.agent.communication.BrokerClient;
import dev.baton.agent.communication.ControlPlane;
import dev.baton.broker.CountingInterceptor;
import dev.baton.schema.Abort;
import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.Progress;
import dev.baton.schema.Registration;
import dev.baton.schema.Report;
import jakarta.jms.JMSException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.camel.builder.RouteBuilder;

/** The manager's side of the control plane: it hands the roles of each task to a host, and sees the task to its end. */
final class Dispatcher implements AutoCloseable {
    private record Attempt(String task, int number) {}

    private final BrokerClient broker;
    private final CompletableFuture<String> hostQueue = new CompletableFuture<>();
    private final Map<Attempt, TaskMonitor> attempts = new ConcurrentHashMap<>();
    private final ControlPlane control;

    /** Prepares the dispatcher. The broker need not run before {@link #listen()}. */
    Dispatcher(BrokerClient broker) throws Exception {
        this.broker = broker;
        control = new ControlPlane(broker.connections(), Addresses.MANAGER, this::addRoutes);
    }

    /** Starts to take messages. The result completes when a host has registered, and tasks can be run. */
    CompletableFuture<?> listen() throws Exception {
        control.listen();
        return hostQueue;
    }

    /**
     * Runs one attempt. By the time that it returns the agents have stopped, unless one ignored the order to.
     *
     * @param interruption is asked often whether something outside the task ends it
     */
    TaskResult run(
            List<Assignment> assignments,
            CountingInterceptor counts,
            Supplier<Optional<Ending>> interruption,
            Consumer<TaskProgress> listener)
            throws JMSException {
        Assignment first = assignments.get(0);
        String task = first.getTask();
        Attempt attempt = new Attempt(task, first.getAttempt());
        TaskState state = new TaskState(first.getRoster());
        TaskMonitor monitor = new TaskMonitor(state);
        broker.openAttempt(first, List.of());
        attempts.put(attempt, monitor);
        try {
            assignments.forEach(assignment -> control.send(hostQueue.join(), assignment));
            Ending ending = monitor.awaitEnding(
                    interruption,
                    () -> listener.accept(new TaskProgress(
                            state.round(),
                            state.bestEstimate(),
                            counts.traffic(task).total().messages())));
            return new TaskResult(ending, state.round(), counts.traffic(task));
        } finally {
            if (!state.allStopped()) {
                control.send(hostQueue.join(), new Cancel(task, attempt.number()));
                monitor.awaitAgentsStopped();
            }
            attempts.remove(attempt);
            counts.forget(task);
            if (state.allStopped()) {
                broker.closeAttempt(task, attempt.number(), assignments.size());
            }
        }
    }

    @Override
    public void close() {
        control.close();
    }

    private void addRoutes(RouteBuilder routes) {
        routes.from(ControlPlane.RECEIVED)
                .routeId("news")
                .choice()
                .when(ControlPlane.is(Registration.class))
                .process(ControlPlane.handler(Registration.class, this::handle))
                .when(ControlPlane.is(Progress.class))
                .process(ControlPlane.handler(Progress.class, this::handle))
                .when(ControlPlane.is(Report.class))
                .process(ControlPlane.handler(Report.class, this::handle))
                .when(ControlPlane.is(Abort.class))
                .process(ControlPlane.handler(Abort.class, this::handle));
    }

    private void handle(Registration registration) {
        hostQueue.complete(Addresses.host(registration.getHost()));
    }

    private void handle(Progress progress) {
        post(progress.getTask(), progress.getAttempt(), state -> state.handle(progress));
    }

    private void handle(Report report) {
        post(report.getTask(), report.getAttempt(), state -> state.handle(report));
    }

    private void handle(Abort abort) {
        post(abort.getTask(), abort.getAttempt(), state -> state.handle(abort));
    }

    /** News of an attempt that has ended is dropped. */
    private void post(String task, int attempt, Consumer<TaskState> news) {
        TaskMonitor monitor = attempts.get(new Attempt(task, attempt));
        if (monitor != null) {
            monitor.post(news);
        }
    }
}

package dev.baton.api;

import com.google.common.base.Throwables;
import dev.baton.manager.network.client.RemoteNetwork;
import dev.baton.manager.network.local.LocalNetwork;
import dev.baton.manager.plan.Result;
import dev.baton.manager.solve.OptionNames;
import dev.baton.manager.solve.Request;
import dev.baton.manager.solve.Solver;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A task that is being solved. It keeps the JVM alive until it ends, and then lets go of all that it held. */
public final class Run {
    private final FutureTask<Outcome> outcome;
    private final Thread thread;
    private final Optional<LocalNetwork> local;
    private final Object lock = new Object();
    private boolean over;

    private Run(Request request, Optional<Network> remote, ListenerAdapter adapter) {
        local = remote.isEmpty() ? Optional.of(LocalNetwork.start()) : Optional.empty();
        Solver solver = new Solver(
                remote.isEmpty() ? local.orElseThrow() : new RemoteNetwork(remote.get().access, adapter::warning),
                System.nanoTime(),
                adapter,
                OptionNames.JAVA_API);
        outcome = new FutureTask<>(() -> solve(solver, request, adapter));
        thread = new Thread(outcome, "baton-run");
    }

    static Run start(Request request, Optional<Network> remote, ListenerAdapter adapter) {
        Run run = new Run(request, remote, adapter);
        var unused = adapter.thrown.thenRun(run::cancel);
        run.thread.setDaemon(false);
        run.thread.start();
        return run;
    }

    /**
     * Asks the agents to stop, also on a network, and returns at once. The run then ends as {@link
     * Outcome.Status#CANCELLED}, unless it had reached another end already.
     */
    public void cancel() {
        synchronized (lock) {
            if (!over) {
                local.ifPresentOrElse(LocalNetwork::cancel, thread::interrupt);
            }
        }
    }

    /** {@return whether {@link #await()} would return at once} */
    public boolean isDone() {
        return outcome.isDone();
    }

    /**
     * Waits for the end of the run. It may be called again, but not by the run's {@link Listener}.
     *
     * @throws InterruptedException if the calling thread is interrupted; the run goes on
     */
    public Outcome await() throws InterruptedException {
        if (Thread.currentThread().equals(thread)) {
            throw new IllegalStateException("A run cannot end while its own listener waits for that");
        }
        try {
            return outcome.get();
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
            throw new IllegalStateException(e.getCause());
        }
    }

    private Outcome solve(Solver solver, Request request, ListenerAdapter adapter) {
        Result result;
        try (solver) {
            result = solver.solve(request);
            // An interrupt would cut the cleaning up short.
            synchronized (lock) {
                over = true;
                Thread.interrupted();
            }
        }
        if (adapter.thrown.isDone()) {
            Throwables.throwIfUnchecked(adapter.thrown.join());
        }
        return new Outcome(result);
    }
}

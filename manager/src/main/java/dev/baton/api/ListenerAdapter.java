package dev.baton.api;

import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.solve.Solver;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Passes a run's news to a {@link Listener}, and keeps what that throws from being taken for a fault of Baton's. */
final class ListenerAdapter implements Solver.Listener {
    /** Completes with the first thing that the listener throws, after which it hears no more. */
    final CompletableFuture<Throwable> thrown = new CompletableFuture<>();

    private final Listener listener;
    private final List<String> known;

    /** @param known the warnings that the task has given already */
    ListenerAdapter(Listener listener, List<String> known) {
        this.listener = listener;
        this.known = known;
    }

    @Override
    public void warning(String text) {
        if (!known.contains(text)) {
            tell(() -> listener.notice(text));
        }
    }

    @Override
    public void progress(TaskProgress now, Duration elapsed) {
        tell(() -> listener.progress(new Progress(elapsed, now.round(), now.bestEstimate(), now.messages())));
    }

    private void tell(Runnable call) {
        try {
            if (!thrown.isDone()) {
                call.run();
            }
        } catch (RuntimeException | Error e) {
            thrown.complete(e);
        }
    }
}

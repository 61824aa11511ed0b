package dev.baton.agent.task;

import java.util.concurrent.CancellationException;

/** The one signal that reaches an agent from outside its messages. Long loops poll it. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** May be called from any thread. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Throws {@link CancellationException} once {@link #cancel()} has been called. */
    public void check() {
        if (cancelled) {
            throw new CancellationException();
        }
    }
}

package dev.baton.manager.network.dispatch;

import dev.baton.manager.network.Deadline;
import dev.baton.manager.plan.Ending;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Feeds a {@link TaskState} with news and with time, on the thread that waits for the task. */
public final class TaskMonitor {
    /** How often a waiting thread looks at deadlines and signals. */
    public static final long POLL_MILLIS = 25;

    private static final Duration BEAT = Duration.ofMillis(250);
    private static final Duration STOP_GRACE = Duration.ofSeconds(3);

    private final TaskState state;
    private final BlockingQueue<Consumer<TaskState>> inbox = new LinkedBlockingQueue<>();

    TaskMonitor(TaskState state) {
        this.state = state;
    }

    /** May be called from any thread. */
    void post(Consumer<TaskState> news) {
        inbox.add(news);
    }

    Ending awaitEnding(Supplier<Optional<Ending>> interruption, Runnable onBeat) {
        Deadline nextBeat = Deadline.after(BEAT);
        while (state.ending().isEmpty()) {
            if (nextBeat.hasPassed()) {
                nextBeat = Deadline.after(BEAT);
                state.beat();
                onBeat.run();
            }
            takeNews();
            interruption.get().ifPresent(state::interrupt);
        }
        return state.ending().orElseThrow();
    }

    /** Gives up after a few seconds, so that an agent which ignores cancellation cannot hold up the result. */
    void awaitAgentsStopped() {
        Deadline grace = Deadline.after(STOP_GRACE);
        while (!state.allStopped()
                && !grace.hasPassed()
                && !Thread.currentThread().isInterrupted()) {
            takeNews();
        }
    }

    private void takeNews() {
        try {
            Consumer<TaskState> news = inbox.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (news != null) {
                news.accept(state);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            state.end(Ending.CANCELLED);
        }
    }
}

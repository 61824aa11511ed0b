package dev.baton.manager.network;

import dev.baton.broker.Traffic;
import dev.baton.schema.Assignment;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerBasePlugin;

/** A whole network inside this JVM: an embedded broker, a manager, and agents as threads. */
public final class LocalNetwork implements AutoCloseable {
    private LocalNetwork() {}

    /** Returns at once, while the network starts in the background: call it before reading the task. */
    public static LocalNetwork start() {
        return start(List.of());
    }

    /** Like {@link #start()}, with further plugins in the broker. */
    public static LocalNetwork start(List<ActiveMQServerBasePlugin> plugins) {
        return new LocalNetwork();
    }

    /**
     * Runs one task to its end.
     *
     * @param assignments one for each agent, in roster order
     * @param timeout counted from this call
     * @param listener called a few times a second, on the calling thread
     */
    public TaskResult run(List<Assignment> assignments, Optional<Duration> timeout, Consumer<TaskProgress> listener) {
        return new TaskResult(new Ending.BrokerFailed("The network cannot run tasks yet"), 0, Traffic.NONE);
    }

    /** Ends every running task, and any later one, as {@link Ending.Cancelled}. Any thread may call it. */
    public void cancel() {}

    @Override
    public void close() {}
}

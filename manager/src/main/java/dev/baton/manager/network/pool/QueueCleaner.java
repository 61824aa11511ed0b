package dev.baton.manager.network.pool;

import dev.baton.agent.transport.BrokerClient;
import dev.baton.manager.network.dispatch.TrafficCounter;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskStatus;
import jakarta.jms.JMSException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Removes from the broker what attempts that broke down have left there, trying until it succeeds. */
final class QueueCleaner {
    private static final Logger LOG = LoggerFactory.getLogger(QueueCleaner.class);
    private static final Set<Stage> FINISHED = Set.of(Stage.SOLVED, Stage.UNSOLVABLE, Stage.UNPROVEN, Stage.LIMIT);

    private record Leftover(String task, int attempt, int seats) {}

    private final Collection<Leftover> leftovers = new ConcurrentLinkedQueue<>();
    /** The tasks whose counts the broker may still have. */
    private final Set<String> counted = ConcurrentHashMap.newKeySet();

    /** Notes what an earlier manager may have left of a task. An attempt that all agents finished left nothing. */
    void recover(TaskStatus task) {
        int broken = task.getAttempts() - (FINISHED.contains(task.getStage()) ? 1 : 0);
        IntStream.range(0, broken).forEach(attempt -> add(task, attempt));
    }

    void add(TaskStatus task, int attempt) {
        leftovers.add(new Leftover(task.getTask(), attempt, task.getRoster().size()));
    }

    /** @param isOpen whether a task has not ended, so that its counts belong to its next attempt */
    void clean(BrokerClient broker, TrafficCounter counts, Predicate<String> isOpen) {
        try {
            for (Leftover leftover : List.copyOf(leftovers)) {
                broker.closeAttempt(leftover.task(), leftover.attempt(), leftover.seats());
                counted.add(leftover.task());
                leftovers.remove(leftover);
            }
            for (String task : List.copyOf(counted)) {
                if (!isOpen.test(task)) {
                    counts.forget(task);
                    counted.remove(task);
                }
            }
        } catch (JMSException e) {
            LOG.debug("The broker is not cleaned yet", e);
        }
    }
}

package dev.baton.broker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.postoffice.RoutingStatus;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.Queue;
import org.apache.activemq.artemis.core.server.RouteContextList;
import org.apache.activemq.artemis.core.server.RoutingContext;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;

/**
 * Counts what agents send to one another, by task, type and sender.
 *
 * <p>It counts when the broker routes a message, not when a receiver takes it. So the figures do not depend on whether
 * an agent was still listening in the last phase, and a large message, which arrives in chunks, counts once and whole.
 */
public final class CountingInterceptor implements ActiveMQServerPlugin {
    private static final SimpleString TASK_PREFIX = SimpleString.of("baton.task.");
    private static final SimpleString TASK = SimpleString.of("task");
    private static final SimpleString TYPE = SimpleString.of("type");
    private static final SimpleString SENDER = SimpleString.of("sender");

    private record Kind(String type, int sender) {}

    private final Map<String, Map<Kind, Tally>> tasks = new HashMap<>();
    private Tally total = Tally.ZERO;

    static CountingInterceptor of(ActiveMQServer server) {
        return server.getBrokerMessagePlugins().stream()
                .filter(CountingInterceptor.class::isInstance)
                .map(CountingInterceptor.class::cast)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void beforeMessageRoute(Message message, RoutingContext context, boolean direct, boolean rejectDuplicates) {
        CountsQuery.answer(message, this);
    }

    @Override
    public void afterMessageRoute(
            Message message, RoutingContext context, boolean direct, boolean rejectDuplicates, RoutingStatus result) {
        if (message.getAddressSimpleString().startsWith(TASK_PREFIX)
                && message.getObjectProperty(TASK) instanceof SimpleString task
                && message.getObjectProperty(TYPE) instanceof SimpleString type
                && message.getObjectProperty(SENDER) instanceof Integer sender) {
            Tally tally = new Tally(1, receivers(context), message.toCore().getBodyBufferSize());
            add(task.toString(), new Kind(type.toString(), sender), tally);
        }
    }

    /** The traffic of all the attempts of a task so far. */
    public synchronized Traffic traffic(String task) {
        SortedMap<String, Tally> byType = new TreeMap<>();
        SortedMap<Integer, Tally> bySender = new TreeMap<>();
        tasks.getOrDefault(task, Map.of()).forEach((kind, tally) -> {
            byType.merge(kind.type(), tally, Tally::plus);
            bySender.merge(kind.sender(), tally, Tally::plus);
        });
        return new Traffic(byType, bySender);
    }

    /** Of all tasks, the forgotten ones too. */
    synchronized Tally total() {
        return total;
    }

    /** Drops the counts of a task that has ended. */
    public synchronized void forget(String task) {
        tasks.remove(task);
    }

    private synchronized void add(String task, Kind kind, Tally tally) {
        total = total.plus(tally);
        tasks.computeIfAbsent(task, unused -> new HashMap<>()).merge(kind, tally, Tally::plus);
    }

    private static int receivers(RoutingContext context) {
        int receivers = 0;
        for (RouteContextList routes : context.getContexListing().values()) {
            receivers += agentQueues(routes.getNonDurableQueues()) + agentQueues(routes.getDurableQueues());
        }
        return receivers;
    }

    /** An onlooker's subscription to a task's topic is no delivery to an agent. */
    private static int agentQueues(List<Queue> queues) {
        int count = 0;
        for (Queue queue : queues) {
            if (queue.getName().startsWith(TASK_PREFIX)) {
                count++;
            }
        }
        return count;
    }
}

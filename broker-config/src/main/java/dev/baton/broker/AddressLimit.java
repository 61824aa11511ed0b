package dev.baton.broker;

import java.util.Objects;
import org.apache.activemq.artemis.api.core.ActiveMQAddressFullException;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQInternalErrorException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.postoffice.Binding;
import org.apache.activemq.artemis.core.postoffice.Bindings;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.Queue;
import org.apache.activemq.artemis.core.server.RoutingContext;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.jspecify.annotations.Nullable;

/**
 * Holds each of Baton's addresses to the limit that its settings give it, counting whole messages. Artemis keeps the
 * body of a large message in a file of its own, and counts only the headers.
 */
public final class AddressLimit implements ActiveMQServerPlugin {
    private static final String TOPIC_SUFFIX = ".all";

    private volatile @Nullable ActiveMQServer registeredWith;

    @Override
    public void registered(ActiveMQServer server) {
        registeredWith = server;
    }

    /** Unlike sending, routing is also how the broker moves a message to the dead letters. */
    @Override
    public void beforeMessageRoute(Message message, RoutingContext context, boolean direct, boolean rejectDuplicates)
            throws ActiveMQException {
        SimpleString address = context.getAddress(message);
        if (context.getQueueCount() == 0 || !address.startsWith(BrokerXml.ADDRESS_PREFIX)) {
            return;
        }
        ActiveMQServer server = Objects.requireNonNull(registeredWith);
        AddressSettings settings = server.getAddressSettingsRepository().getMatch(address.toString());
        boolean drops = settings.getAddressFullMessagePolicy() == AddressFullMessagePolicy.DROP;
        long limit = drops ? settings.getMaxSizeBytes() : Objects.requireNonNullElse(settings.getPageLimitBytes(), -1L);
        if (limit < 0 || bytesWaiting(server, address) + message.getPersistentSize() <= limit) {
            return;
        }
        if (!drops) {
            throw Refusal.of(
                    message,
                    new ActiveMQAddressFullException(
                            "the address " + address + " is full: the broker keeps " + limit + " bytes for each"));
        }
        // Artemis discards a message that is routed to no queue.
        context.clear().setReusable(false);
    }

    /**
     * An address's queues share their messages and are read in order, so the longest holds them all. On a task's topic it
     * lacks what its own agent sent, which is at most the second longest.
     */
    private static long bytesWaiting(ActiveMQServer server, SimpleString address) throws ActiveMQException {
        long longest = 0;
        long second = 0;
        for (Binding binding : bindings(server, address).getBindings()) {
            if (binding.getBindable() instanceof Queue queue) {
                long bytes = queue.getPersistentSize();
                second = Math.max(second, Math.min(longest, bytes));
                longest = Math.max(longest, bytes);
            }
        }
        return address.toString().endsWith(TOPIC_SUFFIX) ? longest + second : longest;
    }

    private static Bindings bindings(ActiveMQServer server, SimpleString address) throws ActiveMQException {
        try {
            return server.getPostOffice().getBindingsForAddress(address);
        } catch (Exception e) {
            throw new ActiveMQInternalErrorException("cannot list the queues of " + address, e);
        }
    }
}

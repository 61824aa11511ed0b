package dev.baton.broker;

import java.util.regex.Pattern;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;

/**
 * Keeps a client or an agent from taking a name that is another's. Artemis grants rights by address, but all queues share
 * one space of names, so the right to make a queue on one's own address would be the right to any name.
 */
public final class QueueNameGuard implements ActiveMQServerPlugin {
    /** The addresses on which others than the manager may make a queue. */
    private static final Pattern OPEN = Pattern.compile("baton\\.(host|client)\\..*", Pattern.DOTALL);

    /** One word after the prefix, and so no wildcard, which would get the messages of all that it matches. */
    private static final Pattern PLAIN = Pattern.compile("baton\\.(host|client)\\.[\\w-]+");

    @Override
    public void beforeCreateQueue(QueueConfiguration queue) throws ActiveMQException {
        String address = queue.getAddress().toString();
        String name = queue.getName().toString();
        if (OPEN.matcher(address).matches() && !(PLAIN.matcher(address).matches() && name.equals(address))) {
            throw new ActiveMQSecurityException("the queue " + name + " cannot be made on " + address
                    + ": a client or an agent has one queue, which bears the name of its address and has no wildcard");
        }
    }
}

package dev.baton.broker;

import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQIllegalStateException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;

/** Refuses a message that is too large. One that came in chunks has been on disk until then, not in memory. */
final class SizeLimit implements ActiveMQServerPlugin {
    private final long maxMessageBytes;

    SizeLimit(long maxMessageBytes) {
        this.maxMessageBytes = maxMessageBytes;
    }

    @Override
    public void beforeSend(ServerSession session, Transaction tx, Message message, boolean direct, boolean noAutoCreate)
            throws ActiveMQException {
        long size = message.getWholeMessageSize();
        if (size > maxMessageBytes) {
            throw Refusal.of(
                    message,
                    new ActiveMQIllegalStateException("a message of " + size + " bytes is over the broker's limit of "
                            + maxMessageBytes + "; --max-message-size raises it"));
        }
    }
}

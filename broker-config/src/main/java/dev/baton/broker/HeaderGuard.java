package dev.baton.broker;

import java.util.Set;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;
import org.apache.activemq.artemis.reader.MessageUtil;
import org.apache.activemq.artemis.utils.CompositeAddress;

/**
 * Refuses a message to one of Baton's addresses that tells the broker how to treat it.
 *
 * <p>Artemis obeys its internal properties whoever sets them. {@code _AMQ_ROUTE_TO} picks the queues and skips their
 * filters, an expiry can remove the manager's copy and leave the receiver's, and a compressed body is larger than the
 * broker takes it to be. The names of all such properties start with an underscore, so those of a later Artemis are
 * refused too.
 */
public final class HeaderGuard implements ActiveMQServerPlugin {
    /** What Artemis's JMS client puts on every message. */
    private static final Set<SimpleString> USUAL =
            Set.of(Message.HDR_ROUTING_TYPE, MessageUtil.CONNECTION_ID_PROPERTY_NAME);

    @Override
    public void beforeSend(ServerSession session, Transaction tx, Message message, boolean direct, boolean noAutoCreate)
            throws ActiveMQException {
        SimpleString named = message.getAddressSimpleString();
        SimpleString address =
                session.removePrefix(named != null ? named : SimpleString.of(session.getDefaultAddress()));
        if (address == null || !address.startsWith(BrokerXml.ADDRESS_PREFIX)) {
            return;
        }
        if (CompositeAddress.isFullyQualified(address)) {
            throw Refusal.forbidden(message, "a message must go to an address, not to one of its queues");
        }
        if (message.getExpiration() != 0) {
            throw Refusal.forbidden(message, "a message must not expire");
        }
        for (SimpleString property : message.getPropertyNames()) {
            if (isInternal(property) && !isExpected(property, message)) {
                throw Refusal.forbidden(message, "only the broker may set the property " + property);
            }
        }
    }

    private static boolean isInternal(SimpleString property) {
        return !property.isEmpty() && property.charAt(0) == '_';
    }

    /** The broker itself notes the size of a message that came in chunks. */
    private static boolean isExpected(SimpleString property, Message message) {
        return USUAL.contains(property) || (message.isLargeMessage() && property.equals(Message.HDR_LARGE_BODY_SIZE));
    }
}

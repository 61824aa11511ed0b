package dev.baton.broker;

import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;

/**
 * Hangs up on an agent whose planning message is refused while it does not wait for the verdict, which Artemis's clients
 * do only for a durable message. The agent connects anew and its task runs again, where its peers would have waited for
 * the lost message. Artemis does not call this for a refusal in {@code beforeSend}, where {@link SizeLimit} works; an
 * agent waits for the verdict on any message that could be too large.
 */
final class SilentRefusals implements ActiveMQServerPlugin {
    @Override
    public void onSendException(
            ServerSession session, Transaction tx, Message message, boolean direct, boolean noAutoCreate, Exception e) {
        if (!message.isDurable() && String.valueOf(message.getAddress()).startsWith("baton.task.")) {
            session.getRemotingConnection().getTransportConnection().forceClose();
        }
    }
}

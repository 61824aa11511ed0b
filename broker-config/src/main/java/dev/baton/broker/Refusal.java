package dev.baton.broker;

import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.core.server.LargeServerMessage;

/** What a plugin throws at a message that it will not have. A large one is on disk by then, and must not stay there. */
final class Refusal {
    private Refusal() {}

    static ActiveMQException forbidden(Message message, String reason) {
        return of(message, new ActiveMQSecurityException(reason));
    }

    static ActiveMQException of(Message message, ActiveMQException reason) {
        if (message instanceof LargeServerMessage large) {
            try {
                large.deleteFile();
            } catch (Exception e) {
                reason.addSuppressed(e);
            }
        }
        return reason;
    }
}

package dev.baton.agent.transport;

import java.util.UUID;
import java.util.function.Consumer;
import org.apache.activemq.artemis.api.config.ActiveMQDefaultConfiguration;
import org.apache.activemq.artemis.api.core.ActiveMQConnectionTimedOutException;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQIllegalStateException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientConsumer;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.activemq.artemis.api.core.client.ClientProducer;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.management.ManagementHelper;
import org.apache.activemq.artemis.api.core.management.ResourceNames;
import org.apache.activemq.artemis.core.client.impl.ClientMessageImpl;

/** The manager's calls on the broker itself, through Artemis's management address. For one thread at a time. */
final class AdminSession {
    private static final long REPLY_MILLIS = 10_000;

    private final SimpleString replies = SimpleString.of("baton.admin." + UUID.randomUUID());
    private final ClientSession session;
    private final ClientProducer producer;
    private final ClientConsumer consumer;

    AdminSession(ClientSession session) throws ActiveMQException {
        this.session = session;
        session.createQueue(QueueConfiguration.of(replies)
                .setRoutingType(RoutingType.ANYCAST)
                .setDurable(false)
                .setTemporary(true)
                .setAutoCreateAddress(true));
        producer = session.createProducer();
        consumer = session.createConsumer(replies);
        session.start();
        if (echo(message -> {}).getValidatedUserID() == null) {
            throw new ActiveMQIllegalStateException(
                    "the broker does not say who sent a message; turn on its security and populate-validated-user");
        }
    }

    /** Sends a message through the broker and back. */
    Message echo(Consumer<Message> content) throws ActiveMQException {
        ClientMessage message = session.createMessage(false);
        content.accept(message);
        return exchange(replies, message);
    }

    /** Calls an operation of {@code ActiveMQServerControl}. */
    void call(String operation, Object... arguments) throws Exception {
        ClientMessage request = session.createMessage(false);
        ManagementHelper.putOperationInvocation(request, ResourceNames.BROKER, operation, arguments);
        request.putStringProperty(ClientMessageImpl.REPLYTO_HEADER_NAME, replies);
        ClientMessage reply = exchange(ActiveMQDefaultConfiguration.getDefaultManagementAddress(), request);
        if (!ManagementHelper.hasOperationSucceeded(reply)) {
            throw new ActiveMQIllegalStateException(operation + " failed: " + ManagementHelper.getResult(reply));
        }
    }

    /** After a failure a late reply may still come, so the session must not be used again. */
    private ClientMessage exchange(SimpleString address, ClientMessage message) throws ActiveMQException {
        producer.send(address, message);
        ClientMessage reply = consumer.receive(REPLY_MILLIS);
        if (reply == null) {
            throw new ActiveMQConnectionTimedOutException("the broker does not answer");
        }
        return reply;
    }
}

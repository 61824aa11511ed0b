package dev.baton.manager.network.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.BrokerClient;
import jakarta.jms.BytesMessage;
import jakarta.jms.Connection;
import jakarta.jms.Destination;
import jakarta.jms.JMSException;
import jakarta.jms.MessageConsumer;
import jakarta.jms.MessageProducer;
import jakarta.jms.Session;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.activemq.artemis.api.core.ActiveMQException;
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
import org.apache.activemq.artemis.jms.client.ActiveMQDestination;
import org.apache.activemq.artemis.jms.client.ActiveMQSession;

/** One login at a broker. Its sends wait for the broker's verdict. */
final class Party implements AutoCloseable {
    final String user;
    final BrokerClient client;
    private final Session session;

    Party(BrokerAccess access) throws JMSException {
        user = access.user();
        client = new BrokerClient(access);
        try {
            Connection connection = client.connections().createConnection();
            session = connection.createSession();
            connection.start();
        } catch (JMSException e) {
            client.close();
            throw e;
        }
    }

    void send(String address, String text) throws JMSException {
        send(address, text.getBytes(UTF_8), Map.of());
    }

    void send(String address, byte[] body, Map<String, Object> properties) throws JMSException {
        BytesMessage message = session.createBytesMessage();
        message.writeBytes(body);
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            message.setObjectProperty(property.getKey(), property.getValue());
        }
        try (MessageProducer producer = session.createProducer(null)) {
            producer.send(destination(address), message);
        }
    }

    /** Sends as any program can, past the checks of Artemis's JMS layer. */
    void sendCore(String address, byte[] body, Consumer<Message> headers) throws ActiveMQException {
        ClientMessage message = core().createMessage(Message.BYTES_TYPE, true).writeBodyBufferBytes(body);
        headers.accept(message);
        try (ClientProducer producer = core().createProducer(address)) {
            producer.send(message);
        }
    }

    ClientSession core() {
        return ((ActiveMQSession) session).getCoreSession();
    }

    void createQueue(String address, String name) throws ActiveMQException {
        core().createQueue(QueueConfiguration.of(name)
                .setAddress(address)
                .setRoutingType(RoutingType.ANYCAST)
                .setDurable(false)
                .setTemporary(true)
                .setAutoCreateAddress(true));
    }

    long waitingIn(String queue) {
        try {
            return core().queueQuery(SimpleString.of(queue)).getMessageCount();
        } catch (ActiveMQException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Calls an operation of the broker's {@code ActiveMQServerControl}. */
    void manage(String operation, Object... arguments) throws Exception {
        ClientMessage request = core().createMessage(true);
        ManagementHelper.putOperationInvocation(request, ResourceNames.BROKER, operation, arguments);
        try (ClientProducer producer = core().createProducer("activemq.management")) {
            producer.send(request);
        }
    }

    /** The same for an operation that has a result. */
    String ask(String operation, Object... arguments) throws Exception {
        ClientMessage request = core().createMessage(false);
        ManagementHelper.putOperationInvocation(request, ResourceNames.BROKER, operation, arguments);
        String replies = "baton.admin." + UUID.randomUUID();
        createQueue(replies, replies);
        request.putStringProperty(ClientMessageImpl.REPLYTO_HEADER_NAME, SimpleString.of(replies));
        try (ClientConsumer consumer = core().createConsumer(replies);
                ClientProducer producer = core().createProducer("activemq.management")) {
            producer.send(request);
            return String.valueOf(ManagementHelper.getResult(consumer.receive()));
        }
    }

    /** Takes all that is in a queue, and returns the bytes in their bodies. */
    long empty(String queue) throws JMSException {
        // Counted before anyone listens: while the broker hands a message over, it may count that one twice.
        long waiting = waitingIn(queue);
        long bytes = 0;
        try (MessageConsumer consumer = listen(queue)) {
            for (long left = waiting; left > 0; left--) {
                byte[] body = consumer.receive().getBody(byte[].class);
                bytes += body == null ? 0 : body.length;
            }
        }
        return bytes;
    }

    MessageConsumer listen(String queue) throws JMSException {
        return session.createConsumer(destination(queue));
    }

    void browse(String queue) throws JMSException {
        session.createBrowser(ActiveMQDestination.createQueue(queue)).getEnumeration();
    }

    /** The next message's text. */
    String read(String queue) throws JMSException {
        try (MessageConsumer consumer = listen(queue)) {
            return new String(consumer.receive().getBody(byte[].class), UTF_8);
        }
    }

    @Override
    public void close() {
        client.close();
    }

    private static Destination destination(String name) {
        return name.startsWith("baton.task.") || name.contains("#")
                ? ActiveMQDestination.createTopic(name)
                : ActiveMQDestination.createQueue(name);
    }
}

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
import org.apache.activemq.artemis.jms.client.ActiveMQDestination;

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

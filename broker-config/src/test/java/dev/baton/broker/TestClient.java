package dev.baton.broker;

import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.client.ActiveMQClient;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.activemq.artemis.api.core.client.ClientProducer;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.client.ServerLocator;

/** A client whose sends return once the broker has routed them. */
final class TestClient implements AutoCloseable {
    private final ServerLocator locator;
    private final ClientSession session;

    TestClient(EmbeddedBroker broker) throws Exception {
        locator =
                ActiveMQClient.createServerLocatorWithoutHA(broker.connector()).setBlockOnNonDurableSend(true);
        session = locator.createSessionFactory().createSession();
    }

    void subscribe(String address, String queue) throws Exception {
        session.createQueue(QueueConfiguration.of(queue)
                .setAddress(address)
                .setRoutingType(RoutingType.MULTICAST)
                .setAutoCreateAddress(true));
    }

    void send(String address, String task, String type, Object sender, int bytes) throws Exception {
        ClientMessage message = session.createMessage(false);
        message.putStringProperty("task", task).putStringProperty("type", type).putObjectProperty("sender", sender);
        message.getBodyBuffer().writeBytes(new byte[bytes]);
        try (ClientProducer producer = session.createProducer(address)) {
            producer.send(message);
        }
    }

    @Override
    public void close() {
        locator.close();
    }
}

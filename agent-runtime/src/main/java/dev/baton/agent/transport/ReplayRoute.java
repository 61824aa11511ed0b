package dev.baton.agent.transport;

import dev.baton.schema.Assignment;
import jakarta.jms.ConnectionFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.OptionalInt;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.message.MessageEncoder;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.InvalidPayloadException;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.jms.JmsComponent;
import org.apache.camel.component.jms.JmsConstants;
import org.apache.camel.impl.DefaultCamelContext;
import org.jspecify.annotations.Nullable;
import org.springframework.jms.connection.CachingConnectionFactory;

/**
 * A Camel route that sends recorded envelopes as those of another attempt. Each keeps the schema that it was recorded
 * in, which must be the same for all. A send returns once the broker has the message. For one thread at a time.
 */
public final class ReplayRoute implements AutoCloseable {
    private static final String START = "direct:replay";

    private final Assignment attempt;
    private final CamelContext camel = new DefaultCamelContext();
    private final CachingConnectionFactory connections;
    private final ProducerTemplate producer;
    private @Nullable MessageEncoder<GenericRecord> encoder;

    /** Starts the route, to an attempt that is {@linkplain BrokerClient#openAttempt open}. */
    public ReplayRoute(ConnectionFactory broker, Assignment attempt) throws Exception {
        this.attempt = attempt;
        connections = new CachingConnectionFactory(broker);
        camel.addComponent("jms", JmsComponent.jmsComponent(connections));
        RouteBuilder.addRoutes(
                camel,
                routes -> routes.from(START)
                        .routeId("replay")
                        .process(this::relabel)
                        .process(this::encode)
                        .to("jms:topic:" + Addresses.topic(attempt)));
        camel.start();
        producer = camel.createProducerTemplate();
    }

    /** Sends it to the seat of the receiver, or if there is none to the topic. */
    public void send(GenericRecord envelope, OptionalInt receiver) {
        String address =
                receiver.isPresent() ? Addresses.queue(attempt, receiver.getAsInt()) : Addresses.topic(attempt);
        producer.sendBodyAndHeader(START, envelope, JmsConstants.JMS_DESTINATION_NAME, address);
    }

    @Override
    public void close() {
        camel.stop();
        connections.destroy();
    }

    private void relabel(Exchange exchange) throws InvalidPayloadException {
        GenericRecord recorded = exchange.getMessage().getMandatoryBody(GenericRecord.class);
        GenericRecord envelope = GenericData.get().deepCopy(recorded.getSchema(), recorded);
        envelope.put("task", attempt.getTask());
        envelope.put("attempt", attempt.getAttempt());
        exchange.getMessage().setBody(envelope);
        JmsMessages.properties(envelope).forEach(exchange.getMessage()::setHeader);
    }

    private void encode(Exchange exchange) throws InvalidPayloadException, IOException {
        GenericRecord envelope = exchange.getMessage().getMandatoryBody(GenericRecord.class);
        if (encoder == null) {
            encoder = new BinaryMessageEncoder<>(GenericData.get(), envelope.getSchema());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        encoder.encode(envelope, bytes);
        exchange.getMessage().setBody(bytes.toByteArray());
    }
}

package dev.baton.agent.transport;

import dev.baton.schema.Answer;
import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.News;
import dev.baton.schema.Query;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.InvalidPayloadException;
import org.apache.camel.Predicate;
import org.apache.camel.Processor;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.LambdaRouteBuilder;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.jms.ConsumerType;
import org.apache.camel.component.jms.JmsComponent;
import org.apache.camel.component.jms.JmsConfiguration;
import org.apache.camel.component.jms.JmsConstants;
import org.apache.camel.component.jms.JmsMessage;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.support.DefaultMessage;
import org.springframework.core.task.SyncTaskExecutor;
import org.springframework.jms.connection.CachingConnectionFactory;

/**
 * One party's end of the control plane, as a Camel context. It has the routes that all parties have in
 * common: decoding what arrives, encoding what is sent, and dead letters.
 *
 * <p>A send returns once the broker has the message, so what one thread sends arrives in order.
 */
public final class ControlPlane implements AutoCloseable {
    /** Where the party's own routes take the decoded messages from, one at a time. */
    static final String RECEIVED = "direct:received";

    private static final int CACHED_SESSIONS = 4;
    private static final long STOP_SECONDS = 2;
    private static final String SEND = "direct:send";
    private static final String DEAD_LETTERS = "direct:dead-letters";

    /** Who holds this end, which settles the messages that it takes and sends. */
    public enum Party {
        HOST,
        /** The manager, towards hosts. */
        DISPATCHER,
        CLIENT,
        /** The manager, towards clients. */
        REQUEST_HANDLER;

        private AvroCodec incoming() {
            return switch (this) {
                case HOST -> new AvroCodec(Assignment.getClassSchema(), Cancel.getClassSchema());
                case DISPATCHER -> new AvroCodec(News.getClassSchema());
                case CLIENT -> new AvroCodec(Answer.getClassSchema());
                case REQUEST_HANDLER -> new AvroCodec(Query.getClassSchema());
            };
        }

        private Party opposite() {
            return switch (this) {
                case HOST -> DISPATCHER;
                case DISPATCHER -> HOST;
                case CLIENT -> REQUEST_HANDLER;
                case REQUEST_HANDLER -> CLIENT;
            };
        }
    }

    private final AvroCodec incoming;
    private final AvroCodec outgoing;
    private final CamelContext camel = new DefaultCamelContext();
    private final CachingConnectionFactory connections;
    private final ProducerTemplate producer;

    /** Present while the query that is being answered is that of an earlier release. */
    private volatile Optional<Schema> earlierAnswer = Optional.empty();

    /** Starts the routes, which is slow but needs no broker yet. Nothing arrives before {@link #listen}. */
    ControlPlane(ConnectionFactory broker, Party party, String queue, LambdaRouteBuilder ownRoutes) throws Exception {
        incoming = party.incoming();
        outgoing = party.opposite().incoming();
        connections = new CachingConnectionFactory(broker);
        connections.setCacheConsumers(false);
        // The manager sends to hosts and clients that come and go, and a producer for each would stay.
        connections.setCacheProducers(party == Party.HOST);
        connections.setSessionCacheSize(CACHED_SESSIONS);
        camel.getShutdownStrategy().setTimeout(STOP_SECONDS);
        camel.addComponent("jms", jms(connections));
        RouteBuilder.addRoutes(camel, routes -> {
            addCommonRoutes(routes, queue);
            ownRoutes.accept(routes);
        });
        camel.start();
        producer = camel.createProducerTemplate();
    }

    /** For a party that takes messages of one type, and hands each to its handler. */
    public static <T extends SpecificRecord> ControlPlane handling(
            BrokerClient broker, Party party, String queue, Class<T> type, Consumer<T> handler) throws Exception {
        return new ControlPlane(
                broker.connections(),
                party,
                queue,
                routes -> routes.from(RECEIVED).routeId("received").process(handler(type, handler)));
    }

    /** Matches the messages of one type. */
    static Predicate is(Class<? extends SpecificRecord> type) {
        return exchange -> type.isInstance(exchange.getMessage().getBody());
    }

    /** Hands a message that is known to be of one type to its handler. */
    static <T extends SpecificRecord> Processor handler(Class<T> type, Consumer<T> handler) {
        return exchange -> handler.accept(exchange.getMessage().getMandatoryBody(type));
    }

    /** Starts to take messages from the party's queue. */
    public void listen() throws Exception {
        camel.getRouteController().startRoute("inbox");
    }

    public void send(String queue, SpecificRecord message) {
        producer.sendBodyAndHeader(SEND, message, JmsConstants.JMS_DESTINATION_NAME, queue);
    }

    /** Sends a role to the host in its seat, and tells that host who plays the others. */
    public void assign(Assignment role, Seating seating) {
        String host = seating.loginOf(role.getAgent());
        producer.sendBodyAndHeaders(
                SEND,
                role,
                Map.of(JmsConstants.JMS_DESTINATION_NAME, Addresses.host(host), Seating.HEADER, seating.toHeader()));
    }

    public void sendToDeadLetters(DeadLetter letter) {
        producer.sendBody(DEAD_LETTERS, letter);
    }

    @Override
    public void close() {
        camel.stop();
        connections.destroy();
    }

    private static JmsComponent jms(ConnectionFactory connections) {
        JmsConfiguration configuration = new JmsConfiguration(connections);
        // A plain JMS listener, where the default polls from threads of its own.
        configuration.setConsumerType(ConsumerType.Simple);
        // Camel would hand each message to a pool, out of order, and Artemis discards a large body once delivery
        // returns.
        configuration.setTaskExecutor(new SyncTaskExecutor());
        // Camel's mapping would deserialize an object message.
        configuration.setMapJmsMessage(false);
        configuration.setDisableReplyTo(true);
        JmsComponent jms = new JmsComponent(configuration);
        // It would search the factory by reflection for an address that nothing here asks for.
        jms.setServiceLocationEnabled(false);
        return jms;
    }

    private void addCommonRoutes(RouteBuilder routes, String queue) {
        routes.from("jms:queue:" + queue)
                .routeId("inbox")
                .autoStartup(false)
                .process(this::decode)
                .choice()
                .when(exchange -> exchange.getMessage().getBody() instanceof DeadLetter)
                .to(DEAD_LETTERS)
                .otherwise()
                .to(RECEIVED);
        routes.from(SEND).routeId("send").process(this::encode).to("jms:queue:" + Addresses.MANAGER);
        routes.from(DEAD_LETTERS)
                .routeId("dead-letters")
                .process(ControlPlane::describe)
                .to("jms:queue:" + Addresses.DEAD_LETTERS);
    }

    private void decode(Exchange exchange) throws JMSException {
        Message message = ((JmsMessage) exchange.getIn()).getJmsMessage();
        try {
            exchange.getMessage().setBody(read(message));
        } catch (UnreadableMessageException e) {
            exchange.getMessage().setBody(new DeadLetter(message, e));
        }
    }

    private SpecificRecord read(Message message) throws JMSException, UnreadableMessageException {
        byte[] bytes = JmsMessages.body(message);
        SpecificRecord body = incoming.decode(bytes);
        earlierAnswer = ReleasedSchemas.ofAnswerTo(bytes);
        Optional<String> author = JmsMessages.author(message);
        if (author.isPresent()) {
            Authors.check(body, author.get());
        }
        return body;
    }

    private void encode(Exchange exchange) throws InvalidPayloadException {
        SpecificRecord body = exchange.getMessage().getMandatoryBody(SpecificRecord.class);
        exchange.getMessage()
                .setBody(earlierAnswer
                        .map(schema -> AvroCodec.encodeAs(schema, body))
                        .orElseGet(() -> outgoing.encode(body)));
    }

    /** Keeps the letter's bytes but none of its headers, which Camel might obey. */
    private static void describe(Exchange exchange) throws InvalidPayloadException, JMSException {
        DeadLetter letter = exchange.getMessage().getMandatoryBody(DeadLetter.class);
        exchange.setMessage(new DefaultMessage(exchange));
        exchange.getMessage().setBody(JmsMessages.body(letter.message()));
        exchange.getMessage().setHeader("reason", letter.reason().getMessage());
        exchange.getMessage()
                .setHeader("origin", String.valueOf(letter.message().getJMSDestination()));
    }
}

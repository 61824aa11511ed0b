package dev.baton.manager.cli;

import dev.baton.broker.EmbeddedBroker;
import dev.baton.manager.cli.common.Logs;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.camel.CamelContext;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.jms.JmsComponent;
import org.apache.camel.impl.DefaultCamelContext;

/**
 * The least that any program on Artemis and Camel does: it starts the two, side by side as Baton does, passes one
 * message through them, and exits.
 */
public final class BareStart {
    private static final String QUEUE = "jms:queue:baton.manager";

    private BareStart() {}

    public static void main(String[] args) throws Exception {
        Logs.setUp();
        EmbeddedBroker broker = new EmbeddedBroker(List.of());
        FutureTask<EmbeddedBroker> starting = new FutureTask<>(() -> {
            broker.start();
            return broker;
        });
        new Thread(starting).start();
        CountDownLatch arrived = new CountDownLatch(1);
        CamelContext camel = new DefaultCamelContext();
        camel.addComponent("jms", JmsComponent.jmsComponent(new ActiveMQConnectionFactory(false, broker.connector())));
        RouteBuilder.addRoutes(
                camel,
                routes -> routes.from(QUEUE + "?consumerType=Simple")
                        .routeId("inbox")
                        .autoStartup(false)
                        .process(exchange -> arrived.countDown()));
        camel.start();
        starting.get();
        camel.getRouteController().startRoute("inbox");
        camel.createProducerTemplate().sendBody(QUEUE, new byte[1]);
        arrived.await();
        System.exit(0);
    }
}

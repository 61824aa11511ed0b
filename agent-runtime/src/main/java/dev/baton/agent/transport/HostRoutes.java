package dev.baton.agent.transport;

import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.camel.builder.RouteBuilder;

/** What a host does when the manager's orders arrive, and when it is time to send progress or a heartbeat. */
public record HostRoutes(
        BiConsumer<Assignment, Seating> onAssignment,
        Consumer<Cancel> onCancel,
        Runnable onProgressDue,
        Runnable onHeartbeatDue) {
    private static final int PROGRESS_PERIOD_MILLIS = 250;
    private static final int HEARTBEAT_PERIOD_MILLIS = 1000;

    /** Starts the host's end of the control plane, with these routes. */
    public ControlPlane start(BrokerClient broker, String login) throws Exception {
        return new ControlPlane(broker.connections(), ControlPlane.Party.HOST, Addresses.host(login), this::addTo);
    }

    private void addTo(RouteBuilder routes) {
        routes.from(ControlPlane.RECEIVED)
                .routeId("orders")
                .choice()
                .when(ControlPlane.is(Assignment.class))
                .process(order ->
                        onAssignment.accept(order.getMessage().getMandatoryBody(Assignment.class), Seating.in(order)))
                .when(ControlPlane.is(Cancel.class))
                .process(ControlPlane.handler(Cancel.class, onCancel));
        routes.from("timer:progress?delay=0&period=" + PROGRESS_PERIOD_MILLIS)
                .routeId("progress")
                .process(exchange -> onProgressDue.run());
        routes.from("timer:heartbeat?period=" + HEARTBEAT_PERIOD_MILLIS)
                .routeId("heartbeat")
                .process(exchange -> onHeartbeatDue.run());
    }
}

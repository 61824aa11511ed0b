package dev.baton.agent.communication;

import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.Registration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.apache.camel.builder.RouteBuilder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The agents' side of the control plane. It registers with the manager, starts an agent for each assignment, and sends
 * back progress and results. One Camel context serves all its agents, each of which has its own connection for the
 * rounds.
 */
public final class AgentHost implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AgentHost.class);
    private static final int PROGRESS_PERIOD_MILLIS = 250;

    private final String name;
    private final BrokerClient broker;
    private final Function<Assignment, Player> players;
    private final List<HostedAgent> agents = new CopyOnWriteArrayList<>();
    private final ControlPlane control;

    /** Prepares the host. The broker need not run before {@link #register()}. */
    public AgentHost(String name, BrokerClient broker, Function<Assignment, Player> players) throws Exception {
        this.name = name;
        this.broker = broker;
        this.players = players;
        control = new ControlPlane(broker.connections(), Addresses.host(name), this::addRoutes);
    }

    public void register() throws Exception {
        broker.createQueue(Addresses.host(name));
        control.listen();
        control.send(Addresses.MANAGER, new Registration(name));
    }

    /** Stops every agent without the broker's help, which a full heap may have taken away. */
    public void stopAgents() {
        agents.forEach(HostedAgent::cancel);
    }

    @Override
    public void close() {
        stopAgents();
        control.close();
    }

    private void addRoutes(RouteBuilder routes) {
        routes.from(ControlPlane.RECEIVED)
                .routeId("orders")
                .choice()
                .when(ControlPlane.is(Assignment.class))
                .process(ControlPlane.handler(Assignment.class, this::start))
                .when(ControlPlane.is(Cancel.class))
                .process(ControlPlane.handler(Cancel.class, this::cancel));
        routes.from("timer:progress?delay=0&period=" + PROGRESS_PERIOD_MILLIS)
                .routeId("progress")
                .process(exchange -> sendProgress());
    }

    /** While one agent is busy, another's messages may only be waiting for a thread. */
    private void sendProgress() {
        boolean idle = agents.stream().allMatch(HostedAgent::isWaiting);
        agents.forEach(agent -> control.send(Addresses.MANAGER, agent.progress(idle)));
    }

    private void start(Assignment assignment) {
        HostedAgent agent = new HostedAgent(assignment, control::bury);
        agents.add(agent);
        Thread thread = new Thread(() -> runAndAnswer(agent), "baton-agent-" + assignment.getAgent());
        thread.setDaemon(true);
        thread.start();
    }

    private void runAndAnswer(HostedAgent agent) {
        try {
            control.send(Addresses.MANAGER, agent.run(broker.connectionsForRounds(), players));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("An agent's result was lost; the manager will notice its silence", e);
        } finally {
            agents.remove(agent);
        }
    }

    private void cancel(Cancel cancel) {
        agents.stream().filter(agent -> agent.isNamedBy(cancel)).forEach(HostedAgent::cancel);
    }
}

package dev.baton.agent.hosting;

import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.ControlPlane;
import dev.baton.agent.transport.Failures;
import dev.baton.agent.transport.HostRoutes;
import dev.baton.agent.transport.Refusals;
import dev.baton.agent.transport.Seating;
import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.Farewell;
import dev.baton.schema.Heartbeat;
import dev.baton.schema.News;
import dev.baton.schema.World;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The agents' side of the control plane, for the life of one connection. It sends heartbeats, starts an agent for each
 * assignment, and sends back progress and results. One Camel context serves all its agents, each of which has its own
 * connection for the rounds.
 */
public final class AgentHost implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AgentHost.class);

    private final HostIdentity identity;
    private final long session = ThreadLocalRandom.current().nextLong();
    private final BrokerClient broker;
    private final Function<Assignment, LockStepAgent> agentFactory;
    private final List<HostedAgent> agents = new CopyOnWriteArrayList<>();
    private final AtomicLong ticks = new AtomicLong();
    private final ControlPlane control;
    private volatile boolean registered;

    /** Prepares the host. The broker need not run before {@link #register()}. */
    public AgentHost(HostIdentity identity, BrokerClient broker, Function<Assignment, LockStepAgent> agentFactory)
            throws Exception {
        this.identity = identity;
        this.broker = broker;
        this.agentFactory = agentFactory;
        control = new HostRoutes(
                        this::start, this::cancel, () -> sendProgress(ticks.getAndIncrement()), this::sendHeartbeat)
                .start(broker, identity.login());
    }

    /** Joins the network. */
    public void register() throws Exception {
        broker.createQueue(Addresses.host(identity.login()));
        control.listen();
        registered = true;
        sendHeartbeat();
    }

    /** Stops every agent without the broker's help, which a full heap may have taken away. */
    public void stopAgents() {
        agents.forEach(HostedAgent::cancel);
    }

    @Override
    public void close() {
        try {
            sayFarewell();
        } catch (RuntimeException e) {
            LOG.debug("The manager will notice this host's silence instead", e);
        }
        stopAgents();
        control.close();
    }

    /** The lock keeps an older heartbeat from overtaking a newer one, or the farewell. */
    private synchronized void sendHeartbeat() {
        if (registered && !broker.lost().isDone()) {
            World resident = identity.resident().map(Resident::world).orElse(null);
            send(new Heartbeat(identity.name(), session, resident, !agents.isEmpty()));
        }
    }

    private synchronized void sayFarewell() {
        boolean heard = registered && !broker.lost().isDone();
        registered = false;
        if (heard) {
            send(new Farewell());
        }
    }

    /** While one agent is busy, another's messages may only be waiting for a thread. */
    private void sendProgress(long tick) {
        boolean idle = agents.stream().allMatch(HostedAgent::isWaiting);
        agents.stream().filter(agent -> agent.reportsAt(tick)).forEach(agent -> send(agent.progress(idle)));
    }

    private void start(Assignment role, Seating seating) {
        LOG.info("Task {}: playing {}", role.getTask(), role.getRoster().get(role.getAgent()));
        HostedAgent agent = new HostedAgent(
                identity.resident().map(own -> own.complete(role)).orElse(role), seating, control::sendToDeadLetters);
        agents.add(agent);
        Background.run("baton-agent-" + role.getAgent(), () -> runAndAnswer(agent));
    }

    private void runAndAnswer(HostedAgent agent) {
        try {
            SpecificRecord answer = agent.run(broker, agentFactory);
            if (registered && !broker.lost().isDone()) {
                sendAnswer(agent, answer);
            }
            agents.remove(agent);
            // Frees this host for the next task at once.
            sendHeartbeat();
        } catch (RuntimeException | OutOfMemoryError e) {
            agents.remove(agent);
            LOG.error("An agent's result was lost, and the manager will notice its silence: {}", Failures.describe(e));
        }
    }

    private void sendAnswer(HostedAgent agent, SpecificRecord answer) {
        Optional<Exception> refusal = agent.refusal();
        if (refusal.isPresent()) {
            sendRedacted(Refusals.answerFor(agent.assignment(), "a planning message", refusal.get()));
            return;
        }
        try {
            sendRedacted(answer);
        } catch (RuntimeException e) {
            if (Failures.isOutOfMemory(e)) {
                throw e;
            }
            sendRedacted(Refusals.answerFor(agent.assignment(), "the report", e));
        }
    }

    /** Even the broker's refusal tells of a resident's model, since it gives the size of the message. */
    private void sendRedacted(SpecificRecord answer) {
        send(identity.resident().isPresent() ? Resident.redact(answer) : answer);
    }

    private void cancel(Cancel cancel) {
        agents.stream().filter(agent -> agent.isNamedBy(cancel)).forEach(HostedAgent::cancel);
    }

    private void send(SpecificRecord body) {
        control.send(Addresses.MANAGER, new News(identity.login(), body));
    }
}

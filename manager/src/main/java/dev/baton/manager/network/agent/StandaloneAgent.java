package dev.baton.manager.network.agent;

import dev.baton.agent.hosting.AgentHost;
import dev.baton.agent.hosting.HostIdentity;
import dev.baton.agent.hosting.Resident;
import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.privacy.Participant;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.Reconnection;
import dev.baton.schema.Assignment;
import java.util.Optional;
import java.util.function.Function;

/** An agent that serves a network until it is closed: from the pool, or resident with its own files. */
public final class StandaloneAgent implements AutoCloseable {
    private final Reconnection connection;

    /** Connects in the background. */
    public StandaloneAgent(BrokerAccess access, String name, Optional<Resident> resident) {
        this(access, name, resident, role -> new HeapGuardedAgent(new Participant(role)));
    }

    /** With other agents in place of the planning agents. */
    public StandaloneAgent(
            BrokerAccess access,
            String name,
            Optional<Resident> resident,
            Function<Assignment, LockStepAgent> agentFactory) {
        HostIdentity identity = new HostIdentity(access.user(), name, resident);
        connection = Reconnection.start(
                access,
                (broker, opened) -> opened.keep(new AgentHost(identity, broker, agentFactory))
                        .register());
    }

    public boolean isConnected() {
        return connection.isConnected();
    }

    /** Tells the manager, which at once looks for a spare for any task that this agent was in. */
    @Override
    public void close() {
        connection.close();
    }
}

package dev.baton.manager.network;

import dev.baton.agent.communication.AgentHost;
import dev.baton.agent.communication.BrokerAccess;
import dev.baton.agent.communication.HostIdentity;
import dev.baton.agent.communication.Participant;
import dev.baton.agent.communication.Player;
import dev.baton.agent.communication.Reconnection;
import dev.baton.agent.communication.Resident;
import dev.baton.schema.Assignment;
import java.util.Optional;
import java.util.function.Function;

/** An agent that serves a network until it is closed: from the pool, or resident with its own files. */
public final class StandaloneAgent implements AutoCloseable {
    private final Reconnection connection;

    /** Connects in the background. */
    public StandaloneAgent(BrokerAccess access, String name, Optional<Resident> resident) {
        this(access, name, resident, role -> new WatchedPlayer(new Participant(role)));
    }

    /** With other players in place of the planning agent. */
    public StandaloneAgent(
            BrokerAccess access, String name, Optional<Resident> resident, Function<Assignment, Player> players) {
        HostIdentity identity = new HostIdentity(access.user(), name, resident);
        connection = Reconnection.start(
                access,
                (broker, parts) ->
                        parts.keep(new AgentHost(identity, broker, players)).register());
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

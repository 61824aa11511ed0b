package dev.baton.manager.network.processes;

import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.network.BrokerLogins;
import dev.baton.manager.network.Deadline;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.pool.Manager;
import dev.baton.schema.AgentStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A broker on loopback, a manager, and the pool agents that are added. Closing it leaves no process and no port. */
public final class OneMachine implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OneMachine.class);
    private static final Duration STOP_GRACE = Duration.ofSeconds(5);
    private static final long POLL_MILLIS = 50;

    /** An agent's process that has ended without being told to. */
    record Death(String agent, int status) {}

    private final Class<?> main;
    private final Path home;
    private final CloseStack opened = new CloseStack();
    private final List<AgentProcess> agents = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Death> firstDeath = new CompletableFuture<>();
    private final StandaloneBroker broker;
    private final BrokerLogins access;
    private final Manager manager;
    private volatile boolean closed;

    /**
     * Starts the broker and the manager.
     *
     * @param main the class that has the command line's {@code main}, which the agents' processes run
     * @throws NetworkException if the broker cannot start
     */
    public OneMachine(Class<?> main, BrokerSettings brokerSettings, Manager.Settings settings) {
        this.main = main;
        home = brokerSettings.home();
        try {
            broker = opened.keep(StandaloneBroker.start(brokerSettings));
            access = BrokerLogins.local(home, broker.url());
            manager = opened.keep(new Manager(home, access.forManager(), settings));
            AddressFile address = new AddressFile(home);
            address.write(broker.url());
            opened.<AutoCloseable>keep(address::remove);
        } catch (IOException e) {
            opened.close();
            throw new NetworkException("the broker did not start: " + e.getMessage());
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    public StandaloneBroker broker() {
        return broker;
    }

    public Manager manager() {
        return manager;
    }

    public BrokerAccess clientAccess() {
        return access.forClient();
    }

    /** Starts the processes of more agents, which join a moment later. */
    public synchronized void addAgents(int count) {
        for (int added = 0; added < count && !closed; added++) {
            try {
                AgentProcess agent = AgentProcess.start(main, "agent-" + (agents.size() + 1), home, broker.url());
                agents.add(agent);
                var unused = agent.process().onExit().thenRun(() -> died(agent));
            } catch (IOException e) {
                throw new NetworkException("cannot start an agent's process: " + e.getMessage());
            }
        }
    }

    /** Waits until the manager is connected and every agent has joined. */
    public void awaitReady() throws InterruptedException {
        List<String> expected = agents.stream().map(AgentProcess::name).toList();
        while (!manager.isConnected()
                || !manager.overview().getAgents().stream()
                        .map(AgentStatus::getName)
                        .toList()
                        .containsAll(expected)) {
            if (firstDeath.isDone()) {
                Death death = firstDeath.join();
                throw new NetworkException("the process of " + death.agent() + " ended with status " + death.status());
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    CompletableFuture<Death> firstDeath() {
        return firstDeath;
    }

    /** The manager goes first, or it would hold the agents' leaving against the tasks that are running. */
    @Override
    public synchronized void close() {
        closed = true;
        manager.close();
        agents.forEach(AgentProcess::stop);
        Deadline grace = Deadline.after(STOP_GRACE);
        try {
            for (AgentProcess agent : agents) {
                agent.reap(grace);
            }
        } catch (InterruptedException e) {
            agents.forEach(agent -> agent.process().destroyForcibly());
            Thread.currentThread().interrupt();
        }
        opened.close();
    }

    private void died(AgentProcess agent) {
        if (!closed) {
            int status = agent.process().exitValue();
            if (status != 0) {
                LOG.warn("The process of {} has ended with status {}", agent.name(), status);
            }
            firstDeath.complete(new Death(agent.name(), status));
        }
    }
}

package dev.baton.agent.transport;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.activemq.artemis.api.core.ActiveMQNotConnectedException;
import org.apache.activemq.artemis.api.core.client.ClientSessionFactory;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;

/**
 * Makes a party's connections to one broker stand and fall together. The broker drops each silent connection by itself,
 * and with it the queues that it made, so a party that kept the rest would look well and not work.
 */
final class ConnectionWatch {
    private final Set<RemotingConnection> open = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Throwable> lost = new CompletableFuture<>();

    /** Takes a new connection, which is what Artemis calls a session factory. */
    void add(ClientSessionFactory connection) {
        connection.addFailoverListener(event -> lose(new ActiveMQNotConnectedException("a connection broke")));
        RemotingConnection link = connection.getConnection();
        if (link != null) {
            open.add(link);
            link.addCloseListener(() -> open.remove(link));
        }
        if (link == null || link.isDestroyed() || lost.isDone()) {
            lose(new ActiveMQNotConnectedException("a connection broke as it was made"));
        }
    }

    /**
     * Tells those who wait for {@link #lost}, and then cuts every socket. That ends each call that still waits for the
     * broker, and spares closing a time-out for each session. It does not block.
     */
    void lose(Throwable cause) {
        lost.complete(cause);
        open.forEach(link -> link.getTransportConnection().forceClose());
    }

    CompletableFuture<Throwable> lost() {
        return lost;
    }
}

package dev.baton.broker;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.activemq.artemis.core.server.ActivateCallback;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.spi.core.remoting.Acceptor;
import org.jspecify.annotations.Nullable;

/**
 * Sees a server from its start to listening. Artemis only logs most failures on the way, and would run on without its
 * acceptor, keeping the lock that the other broker of a pair waits for.
 */
final class Activation {
    private static final long POLL_MILLIS = 100;

    /** Twenty seconds. */
    private static final int MOST_POLLS_WITH_THE_LOCK = 200;

    private final ActiveMQServer server;
    private final BrokerRole role;
    private final String acceptorName;
    private volatile @Nullable Exception failure;

    Activation(ActiveMQServer server, BrokerRole role, String acceptorName) {
        this.server = server;
        this.role = role;
        this.acceptorName = acceptorName;
        server.registerActivationFailureListener(cause -> failure = cause);
        server.registerActivateCallback(new ActivateCallback() {
            @Override
            public void preDeActivate() {
                // A stop would wait half a minute for a primary that waits for the lock. Only a server that is already
                // stopping may be interrupted: any other would go on as if it had the lock.
                if (role == BrokerRole.PRIMARY && !server.isActive()) {
                    server.getNodeManager().interrupt();
                }
            }
        });
    }

    /** Waits without limit while the other broker of the pair is active. */
    void await() throws Exception {
        int pollsWithTheLock = 0;
        while (failure == null && !server.waitForActivation(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            // A backup takes on a primary's policy with the lock, and tells no listener if it then fails.
            boolean hasTheLock =
                    role == BrokerRole.BACKUP && !server.getHAPolicy().isBackup();
            if (hasTheLock && ++pollsWithTheLock > MOST_POLLS_WITH_THE_LOCK) {
                throw new IOException("it did not become active; its log says why");
            }
        }
        Exception cause = failure;
        if (cause != null) {
            throw cause;
        }
        startAcceptor();
    }

    private void startAcceptor() throws Exception {
        Acceptor acceptor = server.getRemotingService().getAcceptor(acceptorName);
        if (acceptor == null) {
            throw new IOException("the key store cannot be used");
        }
        if (!acceptor.isStarted()) {
            acceptor.start();
        }
    }
}

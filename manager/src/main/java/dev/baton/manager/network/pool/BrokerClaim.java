package dev.baton.manager.network.pool;

import dev.baton.agent.transport.BrokerClient;
import dev.baton.manager.network.NetworkException;
import jakarta.jms.JMSException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;

/**
 * Tells a broker which task store it is served from. A manager that is started beside another, with other tasks, would
 * take the pool at that one's next restart and lock it out. So it gives up at once.
 */
final class BrokerClaim {
    private static final String TAKEN = "a manager with another data folder is at work on this broker";

    private final String store;
    private final CountDownLatch refused = new CountDownLatch(1);
    private boolean belongs;
    private volatile boolean displaced;

    /** @param belongs whether this manager has a right to the broker already, so that it never gives up */
    BrokerClaim(String store, boolean belongs) {
        this.store = store;
        this.belongs = belongs;
    }

    /** Claims the broker for as long as the connection lasts, or throws. */
    void make(BrokerClient broker) throws JMSException {
        if (refused.getCount() == 0) {
            throw new NetworkException(TAKEN);
        }
        Optional<String> holder = broker.claimAsManager(store);
        displaced = holder.isPresent() && !holder.get().equals(store);
        if (holder.isEmpty()) {
            belongs = true;
        } else if (!displaced) {
            throw new NetworkException("the broker still counts an earlier connection from this data folder");
        } else if (belongs) {
            throw new NetworkException(TAKEN + ", and the tasks here wait until it is stopped");
        } else {
            refused.countDown();
            throw new NetworkException(TAKEN);
        }
    }

    /** Waits until this manager gives up, and returns the reason. */
    String awaitRefusal() throws InterruptedException {
        refused.await();
        return TAKEN + "; stop that one first, or give this one the same --home and --standby";
    }

    /** Present if the last try found another store's manager. */
    Optional<String> trouble() {
        return displaced ? Optional.of(TAKEN) : Optional.empty();
    }
}

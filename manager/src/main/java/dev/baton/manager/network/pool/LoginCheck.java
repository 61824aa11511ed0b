package dev.baton.manager.network.pool;

import dev.baton.broker.Logins;
import dev.baton.manager.network.dispatch.HostListener;
import dev.baton.schema.Heartbeat;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets an agent in as a resident only under the login that goes with its name, and into the pool under no such login. */
record LoginCheck(HostListener pool) implements HostListener {
    private static final Logger LOG = LoggerFactory.getLogger(LoginCheck.class);

    @Override
    public void heard(String host, Heartbeat heartbeat) {
        if (heartbeat.getResident() == null && Logins.isResident(host)) {
            LOG.warn("The login {} is a resident agent's, and may not join the pool", host);
        } else if (heartbeat.getResident() != null && !host.equals(Logins.agentUser(heartbeat.getName()))) {
            LOG.warn("The login {} may not be the resident agent {}", host, heartbeat.getName());
        } else {
            pool.heard(host, heartbeat);
        }
    }

    @Override
    public void left(String host) {
        pool.left(host);
    }
}

package dev.baton.manager.network.dispatch;

import dev.baton.schema.Heartbeat;

/** Hears which hosts there are. Hosts are known by their logins. */
public interface HostListener {
    void heard(String host, Heartbeat heartbeat);

    void left(String host);
}

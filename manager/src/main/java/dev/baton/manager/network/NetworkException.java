package dev.baton.manager.network;

import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Stop;

/** The broker or the manager cannot be reached, or cannot serve. The message is written for the user. */
public final class NetworkException extends Stop {
    private static final long serialVersionUID = 1;

    public NetworkException(String reason) {
        super(Ending.Kind.BROKER_FAILED, reason);
    }
}

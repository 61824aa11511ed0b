package dev.baton.manager.client;

/** The broker or the manager cannot be reached, or cannot serve. The message is written for the user. */
public final class NetworkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NetworkException(String reason) {
        super(reason);
    }
}

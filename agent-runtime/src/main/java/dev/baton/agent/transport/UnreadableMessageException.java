package dev.baton.agent.transport;

/** A message that belongs in the dead-letter queue. The exception's message is the reason that goes with it. */
public final class UnreadableMessageException extends Exception {
    private static final long serialVersionUID = 1;

    UnreadableMessageException(String reason) {
        super(reason);
    }

    UnreadableMessageException(String reason, Throwable cause) {
        super(reason + ": " + cause, cause);
    }
}

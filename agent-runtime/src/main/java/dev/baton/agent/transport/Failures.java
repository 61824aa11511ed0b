package dev.baton.agent.transport;

import java.util.Objects;
import org.apache.activemq.artemis.api.core.ActiveMQIllegalStateException;
import org.apache.activemq.artemis.api.core.ActiveMQNotConnectedException;
import org.apache.activemq.artemis.api.core.ActiveMQQueueExistsException;
import org.apache.activemq.artemis.api.core.ActiveMQQueueMaxConsumerLimitReached;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;

/** Looks through the layers of exceptions that Artemis, Spring and Camel wrap around what went wrong. */
public final class Failures {
    private Failures() {}

    public static boolean isOutOfMemory(Throwable failure) {
        return rootCause(failure) instanceof OutOfMemoryError;
    }

    /** One line for a user. */
    public static String describe(Throwable failure) {
        Throwable cause = rootCause(failure);
        if (cause instanceof ActiveMQNotConnectedException) {
            return "no broker answers there";
        } else if (cause instanceof ActiveMQSecurityException) {
            return "it refused the login; use the broker's BATON_HOME, or give --password-file (" + cause.getMessage()
                    + ")";
        } else if (cause instanceof ActiveMQQueueExistsException
                || cause instanceof ActiveMQQueueMaxConsumerLimitReached) {
            return "another process of the same name is connected";
        }
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }

    /** Whether the broker refused a message for what it is, as one that is too large. */
    public static boolean isUnacceptable(Throwable failure) {
        return rootCause(failure) instanceof ActiveMQIllegalStateException;
    }

    /** Whether the broker refused the login, or what was tried under it. */
    public static boolean isForbidden(Throwable failure) {
        return rootCause(failure) instanceof ActiveMQSecurityException;
    }

    public static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }
}

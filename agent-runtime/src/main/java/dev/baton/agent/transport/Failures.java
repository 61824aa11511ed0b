package dev.baton.agent.transport;

import jakarta.jms.JMSException;
import jakarta.jms.JMSSecurityException;
import java.util.Objects;
import org.apache.activemq.artemis.api.core.ActiveMQConnectionTimedOutException;
import org.apache.activemq.artemis.api.core.ActiveMQIllegalStateException;
import org.apache.activemq.artemis.api.core.ActiveMQNotConnectedException;
import org.apache.activemq.artemis.api.core.ActiveMQQueueExistsException;
import org.apache.activemq.artemis.api.core.ActiveMQQueueMaxConsumerLimitReached;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;

/** Looks through the layers of exceptions that Artemis, Spring and Camel wrap around what went wrong. */
public final class Failures {
    /** Artemis has one exception for a wrong password and a missing right, and tells them apart by this code. */
    private static final String WRONG_LOGIN = "AMQ229031";

    private Failures() {}

    public static boolean isOutOfMemory(Throwable failure) {
        return rootCause(failure) instanceof OutOfMemoryError;
    }

    /** One line for a user. */
    public static String describe(Throwable failure) {
        Throwable cause = rootCause(failure);
        if (cause instanceof ActiveMQNotConnectedException) {
            return "no broker answers there";
        } else if (cause instanceof ActiveMQConnectionTimedOutException) {
            return "the broker does not answer";
        } else if (isWrongLogin(cause)) {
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

    static boolean isWrongLogin(Throwable failure) {
        return isForbidden(failure)
                && String.valueOf(rootCause(failure).getMessage()).contains(WRONG_LOGIN);
    }

    static JMSException asJms(Throwable cause) {
        if (cause instanceof JMSException already) {
            return already;
        }
        String text = String.valueOf(cause.getMessage());
        JMSException failure = isForbidden(cause) ? new JMSSecurityException(text) : new JMSException(text);
        failure.initCause(cause);
        return failure;
    }

    public static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }
}

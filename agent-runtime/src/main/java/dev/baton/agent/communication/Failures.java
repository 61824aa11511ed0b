package dev.baton.agent.communication;

/** Looks through the layers of exceptions that Artemis, Spring and Camel wrap around what went wrong. */
public final class Failures {
    private Failures() {}

    public static boolean isOutOfMemory(Throwable failure) {
        return rootCause(failure) instanceof OutOfMemoryError;
    }

    public static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }
}

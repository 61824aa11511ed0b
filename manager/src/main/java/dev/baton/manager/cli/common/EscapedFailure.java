package dev.baton.manager.cli.common;

import dev.baton.manager.text.Printable;
import java.io.PrintStream;
import java.util.IdentityHashMap;

/** A copy of an exception, with its causes, whose messages each stay on their line of the stack trace. */
final class EscapedFailure extends Exception {
    private static final long serialVersionUID = 1;

    private EscapedFailure(Throwable original) {
        super(Printable.line(original.toString()));
        setStackTrace(original.getStackTrace());
    }

    static void print(Throwable failure, PrintStream out) {
        copy(failure, new IdentityHashMap<>()).printStackTrace(out);
    }

    /** The message starts with the name of the original's class. */
    @Override
    @SuppressWarnings("OverrideThrowableToString")
    public String toString() {
        return String.valueOf(getMessage());
    }

    /** Causes may form a circle, which the copies then form too. */
    private static Throwable copy(Throwable original, IdentityHashMap<Throwable, Throwable> copies) {
        Throwable known = copies.get(original);
        if (known != null) {
            return known;
        }
        Throwable copy = new EscapedFailure(original);
        copies.put(original, copy);
        Throwable cause = original.getCause();
        if (cause != null) {
            copy.initCause(copy(cause, copies));
        }
        for (Throwable suppressed : original.getSuppressed()) {
            copy.addSuppressed(copy(suppressed, copies));
        }
        return copy;
    }
}

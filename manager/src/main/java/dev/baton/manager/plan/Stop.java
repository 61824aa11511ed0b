package dev.baton.manager.plan;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.plan.Ending.Kind;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** Ends a run early, with a message for the user. */
public class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final long MEBIBYTE = 1 << 20;

    private final Kind kind;

    public Stop(Kind kind, String reason) {
        super(reason, null, false, false);
        this.kind = kind;
    }

    /** Explains anything that was thrown. */
    public static Stop of(Throwable thrown) {
        if (thrown instanceof Stop stop) {
            return stop;
        } else if (thrown instanceof InputException) {
            return new Stop(Kind.BAD_INPUT, Objects.toString(thrown.getMessage()));

        } else if (thrown instanceof CancellationException) {
            return cancelled();
        } else if (thrown instanceof OutOfMemoryError) {
            return outOfMemory();
        } else if (thrown instanceof StackOverflowError) {
            return new Stop(Kind.LIMIT, "ran out of stack space; give Baton more, as in BATON_JAVA_OPTS=-Xss256m");
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return internalFault(thrown
                + (trace.length == 0 ? "" : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")"));
    }

    public static Stop internalFault(String what) {
        return new Stop(Kind.INTERNAL_FAULT, "internal fault, which is a bug in Baton: " + what);
    }

    public static Stop outOfMemory() {
        long heap = Runtime.getRuntime().maxMemory() / MEBIBYTE;
        return new Stop(
                Kind.OUT_OF_MEMORY,
                "ran out of memory with a heap of " + heap + " MiB; give Baton more, as in BATON_JAVA_OPTS=-Xmx"
                        + (2 * heap / 1024 + 1) + "g");
    }

    public static Stop cancelled() {
        return new Stop(Kind.CANCELLED, "cancelled");
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return Objects.toString(getMessage());
    }
}

package dev.baton.manager.cli.common;

import dev.baton.manager.plan.Ending;

/** The exit statuses of every command. */
public final class ExitStatus {
    public static final int SUCCESS = 0;
    /** An invalid plan, a replay that diverged, a leak, or an internal fault. */
    public static final int FAULT = 1;

    public static final int BAD_INPUT = 2;
    public static final int UNSOLVABLE = 3;
    public static final int LIMIT = 4;
    public static final int NETWORK_FAILURE = 5;
    /** What a shell reports after Ctrl-C. */
    public static final int INTERRUPTED = 130;

    /** What a shell reports for a command whose output was closed early. */
    public static final int BROKEN_PIPE = 141;

    private ExitStatus() {}

    public static int of(Ending.Kind kind) {
        return switch (kind) {
            case SOLVED -> SUCCESS;
            case UNPROVEN, INTERNAL_FAULT -> FAULT;
            case BAD_INPUT -> BAD_INPUT;
            case UNSOLVABLE -> UNSOLVABLE;
            case LIMIT, TIMED_OUT, OUT_OF_MEMORY -> LIMIT;
            case AGENT_FAILED, BROKER_FAILED, DAMAGED -> NETWORK_FAILURE;
            case CANCELLED -> INTERRUPTED;
        };
    }
}

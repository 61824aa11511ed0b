package dev.baton.manager.cli;

import dev.baton.manager.solve.Result;

/** The exit statuses of every command. */
final class ExitStatus {
    static final int SUCCESS = 0;
    /** An invalid plan, a replay that diverged, a leak, or an internal fault. */
    static final int FAULT = 1;

    static final int BAD_INPUT = 2;
    static final int UNSOLVABLE = 3;
    static final int LIMIT = 4;
    static final int NETWORK_FAILURE = 5;
    /** What a shell reports after Ctrl-C. */
    static final int INTERRUPTED = 130;

    /** What a shell reports for a command whose output was closed early. */
    static final int BROKEN_PIPE = 141;

    private ExitStatus() {}

    static int of(Result.Cause cause) {
        return switch (cause) {
            case INTERNAL_FAULT -> FAULT;
            case BAD_INPUT -> BAD_INPUT;
            case UNSOLVABLE -> UNSOLVABLE;
            case LIMIT -> LIMIT;
            case NETWORK_FAILURE -> NETWORK_FAILURE;
            case CANCELLED -> INTERRUPTED;
        };
    }
}

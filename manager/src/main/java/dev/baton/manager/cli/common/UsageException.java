package dev.baton.manager.cli.common;

/** Options that do not go together. The user is told so, and pointed to the command's help. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String problem) {
        super(problem);
    }
}

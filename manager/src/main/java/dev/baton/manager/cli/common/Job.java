package dev.baton.manager.cli.common;

/** A command, which returns its exit status. */
public interface Job {
    int run(Invocation invocation);
}

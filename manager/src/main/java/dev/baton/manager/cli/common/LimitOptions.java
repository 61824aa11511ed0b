package dev.baton.manager.cli.common;

import dev.baton.agent.language.syntax.Limits;
import picocli.CommandLine.Option;

/** The limits under which a task is read. */
public final class LimitOptions extends RoleLimitOptions {
    @Option(
            names = "--max-agents",
            paramLabel = "N",
            converter = OptionValues.Count.class,
            description = "Agents in the task (${DEFAULT-VALUE}).")
    long agents = Limits.DEFAULT.agents();

    @Override
    int agents() {
        return capped(agents);
    }
}

package dev.baton.manager.cli.common;

import dev.baton.agent.language.syntax.Limits;
import picocli.CommandLine.Option;

/** The limits under which one agent's files are read and grounded. */
public class RoleLimitOptions {
    @Option(
            names = "--max-file-size",
            paramLabel = "SIZE",
            converter = OptionValues.Bytes.class,
            description = "Bytes in a file; k, M and G may follow (${DEFAULT-VALUE}).")
    long fileBytes = Limits.DEFAULT.fileBytes();

    @Option(
            names = "--max-nesting",
            paramLabel = "N",
            converter = OptionValues.Count.class,
            description = "Depth of brackets (${DEFAULT-VALUE}).")
    long nesting = Limits.DEFAULT.nesting();

    @Option(
            names = "--max-ground-actions",
            paramLabel = "N",
            converter = OptionValues.Count.class,
            description = "Ground actions of one agent (${DEFAULT-VALUE}).")
    long groundActions = Limits.DEFAULT.groundActions();

    @Option(
            names = "--max-formula-size",
            paramLabel = "N",
            converter = OptionValues.Count.class,
            description = "Parts of one expanded formula (${DEFAULT-VALUE}).")
    long formulaSize = Limits.DEFAULT.formulaSize();

    public Limits limits() {
        return new Limits(fileBytes, capped(nesting), agents(), groundActions, capped(formulaSize));
    }

    int agents() {
        return Limits.DEFAULT.agents();
    }

    static int capped(long count) {
        return (int) Math.min(count, Integer.MAX_VALUE);
    }
}

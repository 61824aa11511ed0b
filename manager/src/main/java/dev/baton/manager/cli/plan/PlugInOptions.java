package dev.baton.manager.cli.plan;

import dev.baton.manager.solve.PlugInNames;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose plug-ins. */
final class PlugInOptions {
    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description = "A utility function from a jar in BATON_CLASSPATH. Implies --strategy refine.")
    @Nullable
    String utility;

    @Option(names = "--voting-rule", paramLabel = "NAME", description = "The same for a voting rule.")
    @Nullable
    String votingRule;

    PlugInNames names() {
        return new PlugInNames(Optional.ofNullable(utility), Optional.ofNullable(votingRule));
    }
}

package dev.baton.manager.cli.plan;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.solve.Solver;
import dev.baton.manager.trace.TraceFile;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether and where a run is recorded. */
final class TraceOptions {
    @Option(names = "--trace", paramLabel = "FILE", description = "Records every message in this file.")
    @Nullable
    Path path;

    @Option(names = "--trace-files", description = "Also keeps the agents' files in the trace, with all their secrets.")
    boolean withRoleFiles;

    /** The same work, recorded if that was asked for. A run that succeeds without its whole trace counts as a fault. */
    ToIntFunction<Solver> around(ToIntFunction<Solver> work, Terminal terminal) {
        if (path == null) {
            if (withRoleFiles) {
                throw new InputException("error: --trace-files needs --trace FILE");
            }
            return work;
        }
        TraceFile file = TraceFile.named(path, withRoleFiles);
        return solver -> {
            solver.recordTo(file);
            int status = work.applyAsInt(solver);
            if (file.trouble().isEmpty() || (status == ExitStatus.BAD_INPUT && !file.wasTried())) {
                return status;
            }
            terminal.notice(file.path() + ": error: the run is not fully recorded: "
                    + file.trouble().get());
            return status == ExitStatus.SUCCESS ? ExitStatus.FAULT : status;
        };
    }
}

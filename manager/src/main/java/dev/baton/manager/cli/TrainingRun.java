package dev.baton.manager.cli;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Logs;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.solve.Solver;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** Solves the given tasks in the usual ways, so that the JVM can archive the classes that a real run will load. */
public final class TrainingRun {
    private static final List<List<String>> WAYS = List.of(
            List.of("--strategy=auto", "--format=text"),
            List.of("--strategy=forward", "--format=json"),
            List.of("--strategy=forward", "--trace=/dev/null"));

    private TrainingRun() {}

    public static void main(String[] folders) {
        Logs.setUp();
        for (String folder : folders) {
            if (!WAYS.stream().allMatch(way -> solves(folder, way))) {
                System.exit(ExitStatus.FAULT);
            }
        }
        // A network's processes share the classes for TCP. Where loopback is closed, the archive does without them.
        var unused = solves(folders[0], List.of("--processes"));
        // The process's own start and end load classes too.
        Main.main(new String[] {"solve", folders[0], "--timeout=60"});
    }

    private static boolean solves(String folder, List<String> way) {
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), System.err, false);
        String[] args = Stream.concat(Stream.of("solve", folder, "--timeout=60"), way.stream())
                .toArray(String[]::new);
        return new BatonCommand(terminal, System.nanoTime(), Solver::close).run(args) == ExitStatus.SUCCESS;
    }
}

package dev.baton.manager.cli;

import dev.baton.manager.solve.Solver;
import java.io.OutputStream;
import java.util.List;

/** Solves the given tasks in the usual ways, so that the JVM can archive the classes that a real run will load. */
public final class Rehearsal {
    private static final List<List<String>> WAYS = List.of(
            List.of("--strategy=auto", "--format=text"),
            List.of("--strategy=forward", "--format=json"),
            List.of("--strategy=forward", "--trace=/dev/null"));

    private Rehearsal() {}

    public static void main(String[] folders) {
        Logs.setUp();
        if (!solvesAll(folders)) {
            System.exit(ExitStatus.FAULT);
        }
        // The process's own start and end load classes too.
        Main.main(new String[] {"solve", folders[0], "--timeout=60"});
    }

    private static boolean solvesAll(String... folders) {
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), System.err, false);
        for (String folder : folders) {
            for (List<String> way : WAYS) {
                Baton baton = new Baton(terminal, System.nanoTime(), Solver::close);
                if (baton.run("solve", folder, way.get(0), way.get(1), "--timeout=60") != ExitStatus.SUCCESS) {
                    return false;
                }
            }
        }
        return true;
    }
}

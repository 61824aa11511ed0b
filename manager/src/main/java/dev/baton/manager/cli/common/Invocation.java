package dev.baton.manager.cli.common;

import dev.baton.manager.network.TaskNetwork;
import dev.baton.manager.solve.Solver;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * What one run of the command line gives its command.
 *
 * @param mainClass starts the command line again, in another process
 * @param startNanos when the time limit starts to count, by {@link System#nanoTime()}
 * @param localNetwork is asked at most once, for a network whose agents are threads
 * @param release is given each solver once its results are written
 */
public record Invocation(
        Terminal terminal,
        Class<?> mainClass,
        long startNanos,
        Supplier<TaskNetwork> localNetwork,
        Consumer<Solver> release) {
    /** Works with a solver whose network lies outside this process, and must be let go whatever happens. */
    public int withSolver(TaskNetwork network, ToIntFunction<Solver> work) {
        Solver solver = new Solver(network, startNanos, terminal);
        Shutdown shutdown = Shutdown.guarding(solver);
        try (shutdown) {
            return work.applyAsInt(solver);
        }
    }

    /** Works with a solver whose agents are threads. */
    public int withSolver(ToIntFunction<Solver> work) {
        Solver solver = new Solver(localNetwork.get(), startNanos, terminal);
        try {
            return work.applyAsInt(solver);
        } finally {
            release.accept(solver);
        }
    }
}

package dev.baton.manager.lab.experiment;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.lab.generate.GeneratedFiles;
import dev.baton.manager.network.TaskNetwork;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Result;
import dev.baton.manager.solve.Request;
import dev.baton.manager.solve.Solver;
import dev.baton.manager.task.RunOptions;
import dev.baton.manager.task.TaskLoader;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Writes tasks to a folder and solves them with {@code refine}, one after another on one network. */
public final class ExperimentRunner {
    /** Where the tasks go, and the seed and time limit of each run. */
    public record Settings(Path tasks, long seed, Duration timeout) {}

    private final TaskNetwork network;
    private final Settings settings;
    private final Solver.Listener listener;
    private final Consumer<String> log;
    private final List<Result.Stopped> failures = new ArrayList<>();
    private boolean warm;

    /** {@code log} gets a line as each run ends. The network stays the caller's to close. */
    public ExperimentRunner(TaskNetwork network, Settings settings, Solver.Listener listener, Consumer<String> log) {
        this.network = network;
        this.settings = settings;
        this.listener = listener;
        this.log = log;
    }

    /** The runs that found no plan. */
    public List<Result.Stopped> failures() {
        return List.copyOf(failures);
    }

    Path store(String name, GeneratedFiles files) {
        Path task = settings.tasks().resolve(name);
        files.writeTo(task);
        return task;
    }

    Result run(Path task, SavingsVariant variant) {
        if (!warm) {
            // Otherwise the first run's time would hold the start of the broker.
            solve(task, variant);
            warm = true;
        }
        Result result = solve(task, variant);
        String name = task.getFileName() + (variant == SavingsVariant.DEFAULT ? "" : ", " + variant.title());
        if (result instanceof Result.Stopped stopped) {
            failures.add(stopped);
            log.accept(name + ": " + stopped.reason());
        } else {
            log.accept(name + ": " + PlanMeasure.ACTIONS.text(result) + " actions in "
                    + PlanMeasure.SECONDS.text(result) + " s");
        }
        return result;
    }

    /** A paragraph for a report. */
    String method() {
        return "The tasks are reconstructions, since the paper does not print its own; they are in `tasks/`. Each was solved"
                + " once by `refine` with seed " + settings.seed() + ", with agents as threads and an embedded broker,"
                + " whose interceptor counted the traffic. Seconds run from reading the files to the validated plan, in a JVM"
                + " that had already started, on " + Runtime.getRuntime().availableProcessors() + " cores."
                + " A dash marks a run that found no plan.\n";
    }

    private Result solve(Path task, SavingsVariant variant) {
        Request request = new Request(
                () -> new TaskLoader(Limits.DEFAULT).folder(task),
                String.valueOf(task.getFileName()),
                Limits.DEFAULT,
                RunOptions.NONE
                        .withStrategy(Strategy.REFINE)
                        .withSeed(settings.seed())
                        .withTimeout(settings.timeout())
                        .withSavings(variant.savings()));
        Result result = new Solver(network, System.nanoTime(), listener).solve(request);
        if (result instanceof Result.Stopped stopped && stopped.kind() == Ending.Kind.CANCELLED) {
            throw new CancellationException();
        }
        return result;
    }
}

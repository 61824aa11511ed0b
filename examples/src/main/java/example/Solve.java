package example;

import dev.baton.api.Network;
import dev.baton.api.Outcome;
import dev.baton.api.Plan;
import dev.baton.api.Planner;
import dev.baton.api.Run;
import dev.baton.api.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Solves the task in a folder, in this process or on a network: {@code Solve FOLDER [URL PASSWORD_FILE]}. */
public final class Solve {
    private Solve() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Task task = Task.fromFolder(Path.of(args[0]));
        task.warnings().forEach(System.err::println);

        Planner planner = args.length == 1
                ? Planner.inProcess()
                : Planner.on(Network.at(args[1], Files.readString(Path.of(args[2]))));
        Run run = planner.withTimeout(Duration.ofMinutes(1))
                .start(task, progress -> System.err.println("round " + progress.round()));
        // On Ctrl-C, the agents of a network should stop too.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(run)));

        Outcome outcome = run.await();
        Plan plan = outcome.plan().orElseThrow(() -> new IllegalStateException(outcome.reason()));
        for (Plan.Step step : plan.steps()) {
            System.out.println(step.time() + " " + step.agent() + " " + step.action() + " " + step.arguments());
        }
    }

    private static void stop(Run run) {
        run.cancel();
        try {
            run.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

package dev.baton.manager.cli.lab;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.cli.common.Shutdown;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.lab.bench.BenchReport;
import dev.baton.manager.lab.bench.BenchSettings;
import dev.baton.manager.lab.bench.ProcessRunner;
import dev.baton.manager.lab.bench.ResultsFile;
import dev.baton.manager.lab.bench.RunChecker;
import dev.baton.manager.lab.bench.TaskRun;
import dev.baton.manager.task.SuiteTask;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One run of a suite, as its user watches it: a line for each task that ends, above a progress bar. */
record SuiteRun(List<SuiteTask> tasks, BenchSettings settings, Limits limits, Terminal terminal, Class<?> mainClass) {
    List<TaskRun> run() {
        return run(tasks, (task, outcome) -> {});
    }

    /** Leaves out the tasks that a file has already, and adds the others to it. */
    List<TaskRun> runInto(Path path) {
        try (ResultsFile file = ResultsFile.open(path, settings)) {
            List<TaskRun> outcomes = new ArrayList<>();
            List<SuiteTask> open = new ArrayList<>();
            tasks.forEach(task -> file.earlier(task).ifPresentOrElse(outcomes::add, () -> open.add(task)));
            if (!outcomes.isEmpty()) {
                terminal.notice("Resuming: " + path + " has " + outcomes.size() + " of " + tasks.size() + " tasks.");
            }
            outcomes.addAll(run(open, file::add));
            return outcomes;
        }
    }

    private List<TaskRun> run(List<SuiteTask> open, BiConsumer<SuiteTask, TaskRun> keep) {
        List<TaskRun> outcomes = new ArrayList<>();
        Consumer<Duration> bar = elapsed ->
                terminal.progress(BenchReport.bar(tasks.size() - open.size() + outcomes.size(), tasks.size(), elapsed));
        ProcessRunner runner = new ProcessRunner(mainClass, settings);
        Shutdown shutdown = Shutdown.guarding(runner);
        try (shutdown) {
            for (SuiteTask task : open) {
                bar.accept(Duration.ZERO);
                TaskRun outcome = RunChecker.outcome(task, runner.run(task, bar), limits);
                keep.accept(task, outcome);
                outcomes.add(outcome);
                terminal.notice(BenchReport.line(outcome));
            }
        }
        return outcomes;
    }
}

package dev.baton.manager.cli;

import dev.baton.agent.language.Limits;
import dev.baton.manager.bench.Judge;
import dev.baton.manager.bench.Outcome;
import dev.baton.manager.bench.ResultsFile;
import dev.baton.manager.bench.Runner;
import dev.baton.manager.bench.Settings;
import dev.baton.manager.input.SuiteTask;
import dev.baton.manager.report.BenchReport;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One run of a suite, as its user watches it: a line for each task that ends, above a progress bar. */
record SuiteRun(List<SuiteTask> tasks, Settings settings, Limits limits, Terminal terminal) {
    List<Outcome> run() {
        return run(tasks, (task, outcome) -> {});
    }

    /** Leaves out the tasks that a file has already, and adds the others to it. */
    List<Outcome> runInto(Path path) {
        try (ResultsFile file = ResultsFile.open(path, settings)) {
            List<Outcome> outcomes = new ArrayList<>();
            List<SuiteTask> open = new ArrayList<>();
            tasks.forEach(task -> file.earlier(task).ifPresentOrElse(outcomes::add, () -> open.add(task)));
            if (!outcomes.isEmpty()) {
                terminal.notice("Resuming: " + path + " has " + outcomes.size() + " of " + tasks.size() + " tasks.");
            }
            outcomes.addAll(run(open, file::add));
            return outcomes;
        }
    }

    private List<Outcome> run(List<SuiteTask> open, BiConsumer<SuiteTask, Outcome> keep) {
        List<Outcome> outcomes = new ArrayList<>();
        Consumer<Duration> bar = elapsed ->
                terminal.progress(BenchReport.bar(tasks.size() - open.size() + outcomes.size(), tasks.size(), elapsed));
        Runner runner = new Runner(Main.class, settings);
        Shutdown shutdown = Shutdown.guarding(runner);
        try (shutdown) {
            for (SuiteTask task : open) {
                bar.accept(Duration.ZERO);
                Outcome outcome = Judge.outcome(task, runner.run(task, bar), limits);
                keep.accept(task, outcome);
                outcomes.add(outcome);
                terminal.notice(BenchReport.line(outcome));
            }
        }
        return outcomes;
    }
}

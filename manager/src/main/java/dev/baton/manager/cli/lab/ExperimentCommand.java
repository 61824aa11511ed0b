package dev.baton.manager.cli.lab;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.OptionValues;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.cli.common.UsageException;
import dev.baton.manager.lab.experiment.ExperimentReport;
import dev.baton.manager.lab.experiment.ExperimentRunner;
import dev.baton.manager.lab.experiment.QualityExperiment;
import dev.baton.manager.lab.experiment.ScalabilityExperiment;
import dev.baton.manager.lab.generate.ExperimentTasks;
import dev.baton.manager.lab.generate.GeneratedFiles;
import dev.baton.manager.network.local.LocalNetwork;
import dev.baton.manager.plan.Result;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "experiment",
        description = "Runs one of the paper's two experiments, and writes CSV, charts and a report.",
        subcommands = {ExperimentCommand.OfQuality.class, ExperimentCommand.OfScalability.class},
        footer = "  baton experiment quality --out results")
public final class ExperimentCommand {
    private ExperimentCommand() {}

    /** What the two have in common. */
    abstract static class Experiment implements Job {
        @Option(names = "--out", paramLabel = "DIR", required = true, description = "A new or empty folder.")
        String out = "";

        @Option(
                names = "--timeout",
                paramLabel = "SECONDS",
                converter = OptionValues.Seconds.class,
                description = "For each run (60).")
        Duration timeout = Duration.ofMinutes(1);

        @Option(names = "--seed", paramLabel = "N", description = "As for solve (0). The tasks stay the same.")
        long seed;

        /** Judges the options, before anything is written. */
        abstract Function<ExperimentRunner, GeneratedFiles> design();

        @Override
        public int run(Invocation invocation) {
            Function<ExperimentRunner, GeneratedFiles> experiment = design();
            Terminal terminal = invocation.terminal();
            Path folder = TaskOptions.path(out);
            GeneratedFiles.requireVacant(folder);
            try (LocalNetwork network = LocalNetwork.start()) {
                ExperimentRunner.Settings settings =
                        new ExperimentRunner.Settings(folder.resolve("tasks"), seed, timeout);
                ExperimentRunner runner = new ExperimentRunner(network, settings, terminal, terminal::notice);
                experiment.apply(runner).writeTo(folder);
                terminal.result("Wrote " + folder.resolve(ExperimentReport.REPORT)
                        + ", with the CSV and the charts beside it\n");
                List<Result.Stopped> failures = runner.failures();
                if (!failures.isEmpty()) {
                    terminal.notice("Runs without a plan: " + failures.size());
                }
                return failures.stream()
                        .mapToInt(failure -> ExitStatus.of(failure.kind()))
                        .min()
                        .orElse(ExitStatus.SUCCESS);
            }
        }
    }

    @Command(
            name = "quality",
            description = "Actions, time steps and parallelism of twenty tasks, beside those of a single agent.",
            footer = "  baton experiment quality --out results")
    static final class OfQuality extends Experiment {
        @Option(names = "--task", paramLabel = "NAME", split = ",", description = "Only these, such as picture-03.")
        List<String> names = new ArrayList<>();

        @Override
        Function<ExperimentRunner, GeneratedFiles> design() {
            List<ExperimentTasks.Entry> all = ExperimentTasks.quality();
            for (String name : names) {
                if (all.stream().noneMatch(entry -> entry.name().equals(name))) {
                    throw new UsageException(
                            "there is no task `" + name + "`; they are transport-01 to -10 and picture-01 to -10");
                }
            }
            List<ExperimentTasks.Entry> chosen = all.stream()
                    .filter(entry -> names.isEmpty() || names.contains(entry.name()))
                    .toList();
            return runner -> QualityExperiment.run(runner, chosen);
        }
    }

    @Command(
            name = "scalability",
            description = "Messages, deliveries, bytes, rounds and time as agents are added to one task.",
            footer = "  baton experiment scalability --agents 2,8,32 --out results")
    static final class OfScalability extends Experiment {
        @Option(
                names = "--agents",
                paramLabel = "N",
                split = ",",
                defaultValue = "2,3,4,5,6,7,8,9,16,32",
                description = "The numbers of agents (2 to 9, 16 and 32).")
        List<Integer> teams = new ArrayList<>();

        @Override
        Function<ExperimentRunner, GeneratedFiles> design() {
            int most = Limits.DEFAULT.agents();
            if (teams.isEmpty() || teams.stream().anyMatch(agents -> agents < 2 || agents > most)) {
                throw new UsageException("--agents takes numbers from 2 to " + most + ", as in --agents 2,8,32");
            }
            return runner -> ScalabilityExperiment.run(runner, new TreeSet<>(teams));
        }
    }
}

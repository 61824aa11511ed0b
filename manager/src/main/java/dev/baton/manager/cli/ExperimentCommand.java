package dev.baton.manager.cli;

import dev.baton.agent.language.Limits;
import dev.baton.manager.experiment.Findings;
import dev.baton.manager.experiment.Laboratory;
import dev.baton.manager.experiment.Quality;
import dev.baton.manager.experiment.Scalability;
import dev.baton.manager.generate.Catalogue;
import dev.baton.manager.generate.Folder;
import dev.baton.manager.network.LocalNetwork;
import dev.baton.manager.solve.Result;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "experiment",
        description = "Runs one of the paper's two experiments, and writes CSV, charts and a report.",
        subcommands = {ExperimentCommand.OfQuality.class, ExperimentCommand.OfScalability.class},
        footer = "  baton experiment quality --out results")
final class ExperimentCommand {
    private ExperimentCommand() {}

    /** What the two have in common. */
    abstract static class Experiment implements Baton.Job {
        @Spec
        @Nullable
        CommandSpec command;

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
        abstract Function<Laboratory, Folder> design();

        @Override
        public int run(Baton baton) {
            Function<Laboratory, Folder> experiment = design();
            Terminal terminal = baton.terminal();
            Path folder = TaskOptions.path(out);
            Folder.requireVacant(folder);
            try (LocalNetwork network = LocalNetwork.start()) {
                Laboratory.Settings settings = new Laboratory.Settings(folder.resolve("tasks"), seed, timeout);
                Laboratory laboratory = new Laboratory(network, settings, terminal, terminal::notice);
                experiment.apply(laboratory).writeTo(folder);
                terminal.result(
                        "Wrote " + folder.resolve(Findings.REPORT) + ", with the CSV and the charts beside it\n");
                List<Result.Stopped> failures = laboratory.failures();
                if (!failures.isEmpty()) {
                    terminal.notice("Runs without a plan: " + failures.size());
                }
                return failures.stream()
                        .mapToInt(failure -> ExitStatus.of(failure.cause()))
                        .min()
                        .orElse(ExitStatus.SUCCESS);
            }
        }

        ParameterException badUsage(String problem) {
            return new ParameterException(Objects.requireNonNull(command).commandLine(), problem);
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
        Function<Laboratory, Folder> design() {
            List<Catalogue.Entry> all = Catalogue.quality();
            for (String name : names) {
                if (all.stream().noneMatch(entry -> entry.name().equals(name))) {
                    throw badUsage(
                            "there is no task `" + name + "`; they are transport-01 to -10 and picture-01 to -10");
                }
            }
            List<Catalogue.Entry> chosen = all.stream()
                    .filter(entry -> names.isEmpty() || names.contains(entry.name()))
                    .toList();
            return laboratory -> Quality.run(laboratory, chosen);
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
        Function<Laboratory, Folder> design() {
            int most = Limits.DEFAULT.agents();
            if (teams.isEmpty() || teams.stream().anyMatch(agents -> agents < 2 || agents > most)) {
                throw badUsage("--agents takes numbers from 2 to " + most + ", as in --agents 2,8,32");
            }
            return laboratory -> Scalability.run(laboratory, new TreeSet<>(teams));
        }
    }
}

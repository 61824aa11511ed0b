package dev.baton.manager.cli.lab;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.UsageException;
import dev.baton.manager.lab.generate.CrossDockTask;
import dev.baton.manager.lab.generate.ExperimentTasks;
import dev.baton.manager.lab.generate.GeneratedFiles;
import dev.baton.manager.lab.generate.PictureTask;
import dev.baton.manager.lab.generate.TaskParameters;
import dev.baton.manager.lab.generate.TransportTask;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Writes a task of a chosen size.",
        subcommands = {
            GenerateCommand.Transport.class,
            GenerateCommand.Picture.class,
            GenerateCommand.CrossDock.class,
            GenerateCommand.Scenarios.class
        },
        footer = "  baton generate transport --agents 4 --packages 3 --seed 7 --out my-task")
public final class GenerateCommand {
    private static final String OUT = "A new or empty folder.";

    private GenerateCommand() {}

    private static int write(GeneratedFiles files, String folder, Invocation invocation) {
        Path path = TaskOptions.path(folder);
        GeneratedFiles.requireVacant(path);
        files.writeTo(path);
        invocation.terminal().result("Wrote " + files.files().size() + " files to " + path + "\n");
        return ExitStatus.SUCCESS;
    }

    /** What all kinds of task have in common. */
    abstract static class Task implements Job {
        /** Each agent's file lists nearly everything, so these bounds keep a task to some hundred megabytes. */
        private static final int MOST_THINGS = 1000;

        @Option(
                names = "--seed",
                paramLabel = "N",
                order = 10,
                description = "The same sizes and seed give the same task (1).")
        long seed = 1;

        @Option(
                names = "--out",
                paramLabel = "DIR",
                order = 12,
                description = OUT + " By default one that is named after the task.")
        @Nullable
        String out;

        /** The task's files. Sizes that are out of bounds are refused. */
        abstract GeneratedFiles files();

        abstract String defaultFolder();

        @Override
        public int run(Invocation invocation) {
            return write(files(), out == null ? defaultFolder() : out, invocation);
        }

        int agents(int count, int least) {
            return within("--agents", count, least, Limits.DEFAULT.agents());
        }

        int things(String option, int count, int least) {
            return within(option, count, least, MOST_THINGS);
        }

        int within(String option, int count, int least, int most) {
            if (count < least || count > most) {
                throw new UsageException(option + " must be from " + least + " to " + most + ", but is " + count);
            }
            return count;
        }
    }

    /** A task of one of the paper's two domains, which has a twin. */
    abstract static class PaperTask extends Task {
        @Option(names = "--twin", order = 11, description = "Writes the same task for a single agent.")
        boolean twin;

        abstract TaskParameters parameters();

        @Override
        GeneratedFiles files() {
            return twin ? parameters().twin() : parameters().files();
        }

        @Override
        String defaultFolder() {
            TaskParameters task = parameters();
            return task.domain() + "-" + task.agents() + "-agents-seed-" + seed + (twin ? "-twin" : "");
        }
    }

    @Command(
            name = "transport",
            description = "Hauliers, each confined to its own area, carry packages to and from a warehouse.",
            footer = "  baton generate transport --agents 4 --packages 3 --seed 7 --out my-task")
    static final class Transport extends PaperTask {
        @Option(names = "--agents", paramLabel = "N", order = 1, description = "The warehouse and N-1 hauliers (3).")
        int agents = 3;

        @Option(names = "--cities", paramLabel = "N", order = 2, description = "Cities (6).")
        int cities = 6;

        @Option(
                names = {"--packages", "--size"},
                paramLabel = "N",
                order = 3,
                description = "Packages (2).")
        int packages = 2;

        @Option(
                names = "--trucks",
                paramLabel = "N",
                order = 4,
                description =
                        "Trucks (one for each haulier). A single truck, or too few to go round, form a pool that all may drive.")
        @Nullable
        Integer trucks;

        @Option(
                names = "--discreet",
                order = 5,
                description = "The hauliers keep the pool's trucks from the warehouse.")
        boolean discreet;

        @Override
        TaskParameters parameters() {
            TransportTask task = new TransportTask(
                    agents(agents, 2),
                    things("--cities", cities, 2),
                    things("--trucks", trucks == null ? agents - 1 : trucks, 1),
                    things("--packages", packages, 1),
                    discreet,
                    seed);
            if (discreet && !task.isPooled()) {
                throw new UsageException(
                        "--discreet needs a pool, and so fewer --trucks than hauliers; a haulier's own truck is always secret");
            }
            return task;
        }
    }

    @Command(
            name = "picture",
            description = "Workers, all alike and with no secrets, fetch tools and hang pictures.",
            footer = "  baton generate picture --agents 4 --pictures 3 --seed 7 --out my-task")
    static final class Picture extends PaperTask {
        @Option(names = "--agents", paramLabel = "N", order = 1, description = "Workers (3).")
        int agents = 3;

        @Option(names = "--rooms", paramLabel = "N", order = 2, description = "Rooms (8).")
        int rooms = 8;

        @Option(
                names = {"--pictures", "--size"},
                paramLabel = "N",
                order = 3,
                description = "Pictures (3).")
        int pictures = 3;

        @Option(
                names = "--tools",
                paramLabel = "N",
                order = 4,
                description = "Tools (one for each worker or each picture, whichever are fewer).")
        @Nullable
        Integer tools;

        @Option(names = "--together", order = 5, description = "All workers start in one room.")
        boolean together;

        @Override
        TaskParameters parameters() {
            int toHang = things("--pictures", pictures, 1);
            return new PictureTask(
                    agents(agents, 1),
                    things("--rooms", rooms, 1),
                    things("--tools", tools == null ? Math.min(agents, toHang) : tools, 1),
                    toHang,
                    together,
                    seed);
        }
    }

    @Command(
            name = "cross-dock",
            description = "Hauliers and a cross-dock meet deadlines, with minutes, fuel, pallets and prices.",
            footer = "  baton generate cross-dock --hauliers 4 --orders 10 --seed 7 --out my-task")
    static final class CrossDock extends Task {
        private static final int MOST_OF_EACH = 50;

        @Option(names = "--hauliers", paramLabel = "N", order = 1, description = "Hauliers, each with a region (3).")
        int hauliers = 3;

        @Option(names = "--trucks", paramLabel = "N", order = 2, description = "Trucks of each haulier (2).")
        int trucks = 2;

        @Option(names = "--towns", paramLabel = "N", order = 3, description = "Towns in each region (3).")
        int towns = 3;

        @Option(
                names = {"--orders", "--size"},
                paramLabel = "N",
                order = 4,
                description = "Orders (6).")
        int orders = 6;

        @Option(names = "--forklifts", paramLabel = "N", order = 5, description = "The dock's forklifts (2).")
        int forklifts = 2;

        @Option(
                names = "--slack",
                paramLabel = "PERCENT",
                order = 6,
                description = "How much later the deadlines are than a plan by rule of thumb needs (20).")
        int slack = 20;

        @Override
        GeneratedFiles files() {
            return new CrossDockTask(
                            within("--hauliers", hauliers, 2, MOST_OF_EACH),
                            within("--trucks", trucks, 1, MOST_OF_EACH),
                            within("--towns", towns, 2, MOST_OF_EACH),
                            things("--orders", orders, 1),
                            within("--forklifts", forklifts, 1, MOST_OF_EACH),
                            within("--slack", slack, 0, 1000),
                            seed)
                    .files();
        }

        @Override
        String defaultFolder() {
            return "cross-dock-" + hauliers + "-hauliers-seed-" + seed;
        }
    }

    @Command(
            name = "scenarios",
            description = "All the tasks of the paper's experiments, as they are bundled.",
            footer = "  baton generate scenarios --out tasks")
    static final class Scenarios implements Job {
        @Option(names = "--out", paramLabel = "DIR", required = true, description = OUT)
        String out = "";

        @Override
        public int run(Invocation invocation) {
            return write(ExperimentTasks.scenarios(), out, invocation);
        }
    }
}

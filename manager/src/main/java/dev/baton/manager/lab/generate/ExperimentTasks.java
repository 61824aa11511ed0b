package dev.baton.manager.lab.generate;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tasks of the experiments. The paper prints none of its own, so these are made to fit its description. */
public final class ExperimentTasks {
    /** A task, and the name of its folder. */
    public record Entry(String name, TaskParameters task) {
        public String twinName() {
            return name + "-twin";
        }
    }

    /** One task, to which agents are added while all else stays as it is. The seeds give the paper's plan lengths. */
    public enum Series {
        /** Ten cities, one truck and one package for the warehouse's empty table: ten actions. */
        TRANSPORT,
        /** The same, but the warehouse is not told of the truck, so news of it goes to each haulier separately. */
        DISCREET_TRANSPORT,
        /** Twelve rooms, two tools and two pictures: eight actions, by two workers. */
        PICTURE;

        /** The most agents that the paper has in a series: eight hauliers and the warehouse. */
        public static final int MOST_IN_PAPER = 9;

        public String title() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public Entry with(int agents) {
            return new Entry(
                    String.format(Locale.ROOT, "%s-%d-agents", title(), agents),
                    this == PICTURE
                            ? new PictureTask(agents, 12, 2, 2, true, 62)
                            : new TransportTask(agents, 10, 1, 1, this == DISCREET_TRANSPORT, 3));
        }
    }

    private ExperimentTasks() {}

    /** Ten tasks of each domain, with the agents of the paper's table. */
    public static List<Entry> quality() {
        return List.of(
                transport(1, 2, 6, 2, 2, 1),
                transport(2, 2, 4, 2, 3, 1),
                transport(3, 3, 5, 2, 2, 1),
                transport(4, 3, 6, 1, 2, 1),
                transport(5, 4, 5, 3, 2, 1),
                transport(6, 4, 6, 2, 2, 1),
                transport(7, 5, 6, 4, 2, 1),
                transport(8, 5, 5, 4, 3, 1),
                transport(9, 6, 7, 3, 2, 1),
                transport(10, 6, 6, 5, 2, 1),
                picture(1, 2, 8, 2, 2, 2),
                picture(2, 2, 6, 2, 3, 1),
                picture(3, 3, 6, 3, 3, 1),
                picture(4, 3, 10, 2, 3, 1),
                picture(5, 4, 6, 4, 4, 1),
                picture(6, 4, 10, 3, 3, 1),
                picture(7, 5, 10, 2, 2, 1),
                picture(8, 5, 8, 5, 5, 1),
                picture(9, 6, 12, 3, 3, 1),
                picture(10, 6, 8, 6, 6, 1));
    }

    /** What {@code scenarios/} holds of them: every task with its twin, and the paper's two series. */
    public static GeneratedFiles scenarios() {
        GeneratedFiles folder = new GeneratedFiles();
        for (Entry entry : quality()) {
            folder.add("quality/" + entry.name(), entry.task().files());
            folder.add("quality/" + entry.twinName(), entry.task().twin());
        }
        Stream.concat(
                        IntStream.rangeClosed(2, Series.MOST_IN_PAPER).mapToObj(Series.TRANSPORT::with),
                        IntStream.range(2, Series.MOST_IN_PAPER).mapToObj(Series.PICTURE::with))
                .forEach(entry ->
                        folder.add("scalability/" + entry.name(), entry.task().files()));
        return folder;
    }

    private static Entry transport(int number, int agents, int cities, int trucks, int packages, long seed) {
        return numbered(number, new TransportTask(agents, cities, trucks, packages, false, seed));
    }

    private static Entry picture(int number, int agents, int rooms, int tools, int pictures, long seed) {
        return numbered(number, new PictureTask(agents, rooms, tools, pictures, false, seed));
    }

    private static Entry numbered(int number, TaskParameters task) {
        return new Entry(String.format(Locale.ROOT, "%s-%02d", task.domain(), number), task);
    }
}

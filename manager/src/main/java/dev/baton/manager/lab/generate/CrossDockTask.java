package dev.baton.manager.lab.generate;

/**
 * Hauliers, each in its own region, meet deadlines on orders, most of which change trucks at a cross-dock.
 *
 * @param trucks of each haulier
 * @param towns in each region
 * @param slack by how many percent the deadlines and the dock's closing are later than in the {@link #timetable}
 */
public record CrossDockTask(int hauliers, int trucks, int towns, int orders, int forklifts, int slack, long seed) {
    /** The command that writes this task. */
    public String command() {
        return "baton generate cross-dock --hauliers " + hauliers + " --trucks " + trucks + " --towns " + towns
                + " --orders " + orders + " --forklifts " + forklifts + " --slack " + slack + " --seed " + seed;
    }

    public GeneratedFiles files() {
        return new CrossDockWriter(this).files();
    }

    /** The plan from which the deadlines are taken, as {@code baton validate} reads it. */
    public String timetable() {
        return new Timetable(FreightDay.draw(this)).text();
    }
}

package dev.baton.manager.lab.generate;

/**
 * Workers, all alike and with no secrets, fetch tools and hang pictures.
 *
 * @param together whether all the workers start in one room, which makes them interchangeable
 */
public record PictureTask(int agents, int rooms, int tools, int pictures, boolean together, long seed)
        implements TaskParameters {
    @Override
    public String domain() {
        return "picture";
    }

    @Override
    public String command() {
        return "baton generate picture --agents " + agents + " --rooms " + rooms + " --tools " + tools + " --pictures "
                + pictures + (together ? " --together" : "") + " --seed " + seed;
    }

    @Override
    public GeneratedFiles files() {
        return new PictureWriter(this).files(agents, "Workers fetch tools and hang pictures.", command());
    }

    @Override
    public GeneratedFiles twin() {
        return new PictureWriter(this).files(1, "One worker hangs all the pictures.", command() + " --twin");
    }
}

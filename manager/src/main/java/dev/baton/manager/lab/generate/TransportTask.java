package dev.baton.manager.lab.generate;

/**
 * Hauliers, each confined to its own area, carry packages to and from one warehouse.
 *
 * @param agents the warehouse and the hauliers
 * @param trucks dealt out to the hauliers, who keep them secret; a single one, or too few to go round, form a pool
 * @param discreet whether the hauliers keep the pool's trucks from the warehouse
 */
public record TransportTask(int agents, int cities, int trucks, int packages, boolean discreet, long seed)
        implements TaskParameters {
    @Override
    public String domain() {
        return "transport";
    }

    @Override
    public String command() {
        return "baton generate transport --agents " + agents + " --cities " + cities + " --trucks " + trucks
                + " --packages " + packages + (discreet ? " --discreet" : "") + " --seed " + seed;
    }

    @Override
    public GeneratedFiles files() {
        return new TransportWriter(this).files();
    }

    @Override
    public GeneratedFiles twin() {
        return new TransportWriter(this).twin();
    }

    int hauliers() {
        return agents - 1;
    }

    /** Whether any haulier may drive any truck, within its area. */
    public boolean isPooled() {
        return trucks == 1 || trucks < hauliers();
    }
}

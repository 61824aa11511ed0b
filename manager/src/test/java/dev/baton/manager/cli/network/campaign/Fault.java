package dev.baton.manager.cli.network.campaign;

import java.io.IOException;
import java.util.List;
import java.util.Random;

/** Something that goes wrong with one process of a {@link Site} for a while. */
record Fault(Kind kind, String victim, int seconds) {
    enum Kind {
        KILL,
        FREEZE,
        /** What was sent meanwhile arrives late. */
        CUT,
        /** What was sent meanwhile is lost, with the connections. */
        CUT_AND_RESET,
        FULL_DISK
    }

    /** The kinds take turns, so that a short campaign has each. A killed process is started again within 5 s. */
    static Fault draw(int number, Random random, int mostSeconds) {
        Kind kind = Kind.values()[number % Kind.values().length];
        String agent = Site.AGENTS.get(random.nextInt(Site.AGENTS.size()));
        String victim = List.of(Site.BROKER, Site.MANAGER, agent).get(random.nextInt(3));
        int seconds = 1 + random.nextInt(kind == Kind.KILL ? Math.min(5, mostSeconds) : mostSeconds);
        return new Fault(kind, kind == Kind.FULL_DISK ? Site.MANAGER : victim, seconds);
    }

    void begin(Site site) throws IOException, InterruptedException {
        switch (kind) {
            case KILL -> site.process(victim).kill();
            case FREEZE -> site.process(victim).signal("STOP");
            case CUT, CUT_AND_RESET -> site.cablesOf(victim).forEach(Cable::cut);
            case FULL_DISK -> site.fillDisk();
        }
    }

    void end(Site site) throws IOException, InterruptedException {
        switch (kind) {
            case KILL -> site.start(victim);
            case FREEZE -> site.process(victim).signal("CONT");
            case CUT, CUT_AND_RESET -> site.cablesOf(victim).forEach(cable -> cable.mend(kind == Kind.CUT_AND_RESET));
            case FULL_DISK -> site.freeDisk();
        }
    }
}

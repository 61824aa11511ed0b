package dev.baton.manager.network;

import dev.baton.agent.hosting.Resident;
import dev.baton.manager.plan.Ending;
import dev.baton.schema.Assignment;
import dev.baton.schema.Heartbeat;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Outcome;
import dev.baton.schema.Purpose;
import dev.baton.schema.Report;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Savings;
import dev.baton.schema.Strategy;
import dev.baton.schema.Submission;
import dev.baton.schema.World;
import java.util.List;
import java.util.stream.IntStream;

/** Small messages for the tests of the pool and the store. */
public final class Samples {
    private Samples() {}

    /** A task with these roles. One that starts with a capital is a resident agent's. */
    public static Submission task(String id, String... roles) {
        List<String> roster = List.of(roles);
        List<Assignment> assignments = IntStream.range(0, roles.length)
                .mapToObj(place -> {
                    RoleFile file = Character.isUpperCase(roles[place].charAt(0))
                            ? Resident.OWN_FILE
                            : new RoleFile("f", "text");
                    return new Assignment(
                            id,
                            0,
                            roster,
                            place,
                            file,
                            file,
                            true,
                            Purpose.SOLVE,
                            Strategy.AUTO,
                            0L,
                            new InputLimits(1, 1L, 1),
                            false,
                            new Savings(true, true),
                            /* improvement= */ null,
                            /* utility= */ null,
                            /* votingRule= */ null,
                            false);
                })
                .toList();
        return new Submission(id, "title", assignments, World.OPEN, false, null, false);
    }

    public static Heartbeat idle(String name) {
        return new Heartbeat(name, 1L, null, false);
    }

    public static TaskResult solved() {
        return TaskResult.of(Ending.reported(List.of(new Report("t", 0, 0, Outcome.SOLVED, "", 3, null, List.of()))));
    }
}

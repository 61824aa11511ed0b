package dev.baton.manager.task.diagnosis;

import dev.baton.agent.language.Role;
import dev.baton.agent.privacy.DrySearch;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.schema.Outcome;
import dev.baton.schema.Strategy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Finds out whether a task for which search has found no plan has one without one of its {@link Restriction}s. */
public final class Bottlenecks {
    private static final Duration LONGEST = DryRuns.LONGEST.dividedBy(2);

    /** Each restriction gets a short search before any gets a long one. */
    private static final List<Long> STATES_FOR_A_SEARCH = List.of(3_000L, 30_000L, Long.MAX_VALUE);

    private static final int MOST_SHOWN = 3;

    private Bottlenecks() {}

    /** A sentence or two on each of the first few that it finds in the time, with what the plan without it achieves. */
    public static List<String> in(List<Role> roles, boolean openWorld, Duration time) {
        List<Restriction> open = new ArrayList<>(Restriction.in(roles));
        if (open.isEmpty()) {
            return List.of();
        }
        DryRuns dryRuns = new DryRuns(openWorld, Collections.min(List.of(time, LONGEST)));
        List<String> findings = new ArrayList<>();
        for (int pass = 0; pass < STATES_FOR_A_SEARCH.size() && findings.isEmpty(); pass++) {
            for (Iterator<Restriction> each = open.iterator();
                    each.hasNext() && findings.size() < MOST_SHOWN && !dryRuns.isOver(); ) {
                Restriction restriction = each.next();
                DrySearch result = dryRuns.search(
                        roles.stream().map(restriction::dropFrom).toList(),
                        Strategy.FORWARD,
                        STATES_FOR_A_SEARCH.get(pass));
                if (result.outcome() == Outcome.SOLVED) {
                    restriction
                            .finding(new Rehearsal(new TaskWorld(roles, openWorld), result.plan()))
                            .ifPresent(findings::add);
                }
                if (!result.cutShort()) {
                    each.remove();
                }
            }
        }
        return findings;
    }
}

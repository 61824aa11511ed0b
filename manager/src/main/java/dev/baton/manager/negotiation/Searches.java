package dev.baton.manager.negotiation;

import dev.baton.manager.negotiation.Round.Said;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Glossary.Statement;
import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows the rounds of {@code forward}, and numbers the proposed states as the agents do. */
final class Searches {
    private final List<Trail> states = new ArrayList<>();

    /** What the next batch's states change, by their place in it. */
    private final Map<Integer, List<Fact>> changes = new HashMap<>();

    private Trail best = new Trail();
    private boolean goalProposed;
    private boolean planFound;

    /** The first search may pause for another and then resume. No message says when, so no path is drawn after that. */
    private boolean ambiguous;

    void note(List<Statement> statements) {
        statements.forEach(said -> changes.computeIfAbsent(said.item(), unused -> new ArrayList<>())
                .addAll(said.facts()));
    }

    /** A new search begins, and numbers its states afresh. */
    void outset() {
        ambiguous = !planFound && (ambiguous || states.size() > 1);
        best = new Trail();
        states.clear();
        states.add(best);
    }

    /** Ends a round in which goal states were proposed. */
    void confirmation() {
        goalProposed = false;
    }

    void planFound() {
        planFound = true;
    }

    /** The round's sketch is the path to a goal state, or else to the latest state with which an agent made progress. */
    void propose(TraceMessage message, Datum batch, Round round) {
        int first = states.size();
        for (Datum state : batch.children("states")) {
            int parent = state.number("parent");
            int item = states.size() - first;
            Trail trail = new Trail(
                    parent >= 0 && parent < first ? states.get(parent) : new Trail(),
                    message.sender(),
                    List.copyOf(changes.getOrDefault(item, List.of())));
            states.add(trail);
            if (!goalProposed && (state.flag("goal") || (item == 0 && batch.flag("progress")))) {
                best = trail;
            }
            goalProposed |= state.flag("goal");
        }
        changes.clear();
        round.sketch = ambiguous ? null : best;
        if (states.size() > first) {
            round.offers.add(new Said<>(
                    message.seq(),
                    new Standing.Offer(
                            message.sender(),
                            Round.NONE,
                            states.size() - first,
                            states.get(first).changes())));
        }
    }
}

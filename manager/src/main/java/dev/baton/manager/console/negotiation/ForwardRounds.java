package dev.baton.manager.console.negotiation;

import dev.baton.manager.console.negotiation.Round.Said;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Glossary.Statement;
import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Follows the rounds of {@code forward}, and numbers the proposed states as the agents do. */
final class ForwardRounds {
    /** The states of the first search, which may resume at any time, and those of the latest other one. */
    private final NavigableMap<Integer, List<StatePath>> statesBySearch = new TreeMap<>();

    /** What the next batch's states change, by their place in it. */
    private final Map<Integer, List<Fact>> changes = new HashMap<>();

    private StatePath best = new StatePath();
    private boolean goalProposed;

    void note(List<Statement> statements) {
        statements.forEach(said -> changes.computeIfAbsent(said.item(), unused -> new ArrayList<>())
                .addAll(said.facts()));
    }

    /** Ends a round in which goal states were proposed. */
    void confirmation() {
        goalProposed = false;
    }

    /** The round's sketch is the path to a goal state, or else to the latest state with which an agent made progress. */
    void propose(TraceMessage message, Datum batch, Round round) {
        List<StatePath> states = statesOf(batch.has("search") ? batch.number("search") : 0);
        int first = states.size();
        for (Datum state : batch.children("states")) {
            int parent = state.number("parent");
            int item = states.size() - first;
            StatePath trail = new StatePath(
                    parent >= 0 && parent < first ? states.get(parent) : new StatePath(),
                    message.sender(),
                    List.copyOf(changes.getOrDefault(item, List.of())));
            states.add(trail);
            if (!goalProposed && (state.flag("goal") || (item == 0 && batch.flag("progress")))) {
                best = trail;
            }
            goalProposed |= state.flag("goal");
        }
        changes.clear();
        round.sketch = best;
        if (states.size() > first) {
            round.offers.add(new Said<>(
                    message.seq(),
                    new Snapshot.Offer(
                            message.sender(),
                            Round.NONE,
                            states.size() - first,
                            states.get(first).changes())));
        }
    }

    private List<StatePath> statesOf(int search) {
        if (!statesBySearch.containsKey(search)) {
            if (statesBySearch.size() > 1) {
                statesBySearch.pollLastEntry();
            }
            best = new StatePath();
        }
        return statesBySearch.computeIfAbsent(search, unused -> new ArrayList<>(List.of(best)));
    }
}

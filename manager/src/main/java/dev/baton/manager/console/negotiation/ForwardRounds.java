package dev.baton.manager.console.negotiation;

import dev.baton.agent.message.StatesMessage;
import dev.baton.agent.message.StatesMessage.ProposedState;
import dev.baton.agent.quantity.Decimals;
import dev.baton.manager.console.negotiation.Round.Said;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.MessageDecoder;
import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Follows the rounds of {@code forward}, and numbers the proposed states as the agents do. */
final class ForwardRounds {
    /** The states of the first search, which may resume at any time, and those of the latest other one. */
    private final NavigableMap<Integer, List<ProposedPath>> statesBySearch = new TreeMap<>();

    private final MessageDecoder decoder;

    private ProposedPath best = ProposedPath.START;
    private boolean goalProposed;

    ForwardRounds(MessageDecoder decoder) {
        this.decoder = decoder;
    }

    /** Ends a round in which goal states were proposed. */
    void confirmation() {
        goalProposed = false;
    }

    /** The round's subject is the path to a goal state, or else to the latest state with which an agent made progress. */
    void propose(TraceMessage message, StatesMessage batch, Round round) {
        List<ProposedPath> states = statesOf(batch.search());
        int first = states.size();
        for (ProposedState state : batch.states()) {
            int parent = state.parent();
            int item = states.size() - first;
            ProposedPath before = parent >= 0 && parent < first ? states.get(parent) : ProposedPath.START;
            ProposedPath path = before.then(message.sender(), changesIn(state));
            states.add(path);
            if (!goalProposed && (state.goal() || (item == 0 && batch.progress()))) {
                best = path;
            }
            goalProposed |= state.goal();
        }

        round.subject = best;
        if (states.size() > first) {
            List<String> gives = states.get(first).changes();
            Snapshot.Offer offer = new Snapshot.Offer(message.sender(), Round.NONE, states.size() - first, gives);
            round.offers.add(new Said<>(message.seq(), offer));
        }
    }

    private List<Fact> changesIn(ProposedState state) {
        Stream<Fact> numbers = state.numbers().stream()
                .map(change -> decoder.facts(change.number()).get(0).with(Decimals.text(change.amount())));
        return Stream.concat(decoder.facts(state.changes()).stream(), numbers).toList();
    }

    private List<ProposedPath> statesOf(int search) {
        if (!statesBySearch.containsKey(search)) {
            if (statesBySearch.size() > 1) {
                statesBySearch.pollLastEntry();
            }
            best = ProposedPath.START;
        }
        return statesBySearch.computeIfAbsent(search, unused -> new ArrayList<>(List.of(best)));
    }
}

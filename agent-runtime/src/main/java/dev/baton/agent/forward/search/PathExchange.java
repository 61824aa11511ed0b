package dev.baton.agent.forward.search;

import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.message.PathMessage;
import dev.baton.agent.message.PathMessage.StepEffects;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Spells a path out: each agent says how many steps its legs have, and what each step does to shared variables. */
final class PathExchange {
    private final StateModel model;
    private final List<ProposedStates.Leg> legs;
    /** By leg; a peer's is empty until that peer has spoken. */
    private final List<List<PathStep>> steps = new ArrayList<>();

    PathExchange(StateModel model, ProposedStates proposals, int goalState) {
        this.model = model;
        this.legs = proposals.pathTo(goalState);
        legs.forEach(leg -> steps.add(replay(leg.operators(), proposals.stateOf(leg.from()))));
    }

    Turn<List<PathStep>> run() {
        List<Integer> lengths = new ArrayList<>();
        List<StepEffects> effects = new ArrayList<>();
        for (int leg = 0; leg < legs.size(); leg++) {
            if (legs.get(leg).agent() == model.self()) {
                lengths.add(steps.get(leg).size());
            }
            for (int step = 0; step < steps.get(leg).size(); step++) {
                effects.add(steps.get(leg).get(step).forPeers(leg, step, model.layout()));
            }
        }
        return Turn.exchange(new PathMessage(lengths, effects)).map(this::join);
    }

    private List<PathStep> replay(int[] operators, int[] state) {
        List<PathStep> replayed = new ArrayList<>();
        for (int index : operators) {
            replayed.add(Objects.requireNonNull(model.successors().take(index, state)));
        }
        return replayed;
    }

    private List<PathStep> join(Inbox<PathMessage> inbox) {
        for (int peer : model.task().roster().peers().toList()) {
            Iterator<Integer> lengths = inbox.from(peer).lengths().iterator();
            for (int leg = 0; leg < legs.size(); leg++) {
                if (legs.get(leg).agent() == peer) {
                    steps.get(leg).addAll(Collections.nCopies(lengths.next(), PathStep.ofPeer(new int[0], List.of())));
                }
            }
            for (StepEffects told : inbox.from(peer).steps()) {
                steps.get(told.leg()).set(told.step(), PathStep.ofPeer(told.effects(), told.numbers()));
            }
        }
        return steps.stream().flatMap(List::stream).toList();
    }
}

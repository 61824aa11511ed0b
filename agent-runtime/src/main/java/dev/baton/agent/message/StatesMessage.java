package dev.baton.agent.message;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import dev.baton.schema.State;
import dev.baton.schema.States;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The states that the sender proposes in one round of {@code forward}.
 *
 * @param progress whether it has come closer to the goal than before
 * @param idle whether it has nothing left to expand or to send
 * @param cutOff whether hidden values or time made it leave states out
 * @param search the round after which this search was opened
 * @param deadEnds earlier proposals from which it sees no plan leading on
 */
public record StatesMessage(
        List<ProposedState> states, boolean progress, boolean idle, boolean cutOff, int search, List<Integer> deadEnds)
        implements Message {

    /**
     * A state as its difference from an earlier proposal, its {@code parent}.
     *
     * @param hiddenGoals the change in the number of unmet goals that only the sender has
     * @param finish when the last of the steps from the parent ends, in ticks
     */
    public record ProposedState(
            int parent,
            int[] changes,
            List<NumberChange> numbers,
            List<Token> tokens,
            int cost,
            int hiddenGoals,
            boolean goal,
            List<Stamp> stamps,
            long finish) {}

    /** Stands for the part of a state that only one group of agents sees. */
    public record Token(int group, int serial) {}

    @Override
    public Packet encode() {
        List<State> bodies = new ArrayList<>();
        List<Statement> statements = new ArrayList<>();
        for (ProposedState state : states) {
            statements.add(new Statement(Relation.EFFECT, bodies.size(), 0, 0, state.changes));
            state.numbers.forEach(change -> statements.add(change.say(bodies.size(), 0)));
            state.stamps.forEach(stamp -> statements.add(stamp.say(bodies.size())));
            List<Integer> tokens = Packet.toPairs(state.tokens, Token::group, Token::serial);
            bodies.add(new State(state.parent, tokens, state.cost, state.hiddenGoals, state.goal, state.finish));
        }
        return new Packet(
                Performative.PROPOSE, new States(bodies, progress, idle, cutOff, search, deadEnds), statements);
    }

    static StatesMessage decode(Packet packet) {
        Map<Integer, List<Statement>> byItem = new HashMap<>();
        packet.statements()
                .forEach(said -> byItem.computeIfAbsent(said.item(), unused -> new ArrayList<>(1))
                        .add(said));
        States body = (States) packet.body();
        List<ProposedState> states = new ArrayList<>();
        for (State state : body.getStates()) {
            int[] changes = Packet.NO_FLUENTS;
            List<NumberChange> numbers = new ArrayList<>();
            List<Stamp> stamps = new ArrayList<>();
            for (Statement said : byItem.getOrDefault(states.size(), List.of())) {
                switch (said.relation()) {
                    case EFFECT -> changes = Ints.concat(changes, said.fluents());
                    case VALUE -> NumberChange.in(said).forEach(numbers::add);
                    default -> Stamp.in(said).forEach(stamps::add);
                }
            }
            states.add(new ProposedState(
                    state.getParent(),
                    changes,
                    numbers,
                    Packet.fromPairs(state.getTokens(), Token::new),
                    state.getCost(),
                    state.getHiddenGoals(),
                    state.getGoal(),
                    stamps,
                    state.getFinish()));
        }
        return new StatesMessage(
                states, body.getProgress(), body.getIdle(), body.getCutOff(), body.getSearch(), body.getDeadEnds());
    }
}

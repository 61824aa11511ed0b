package dev.baton.agent.message;

import dev.baton.agent.ints.Ints;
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
 * @param cutOff whether hidden values made it leave states out
 * @param search the round after which this search was opened
 */
public record StatesMessage(List<ProposedState> states, boolean progress, boolean idle, boolean cutOff, int search)
        implements Message {

    /**
     * A state as its difference from an earlier proposal, its {@code parent}.
     *
     * @param hiddenGoals the change in the number of unmet goals that only the sender has
     */
    public record ProposedState(
            int parent, int[] changes, List<Token> tokens, int cost, int hiddenGoals, boolean goal) {}

    /** Stands for the part of a state that only one group of agents sees. */
    public record Token(int group, int serial) {}

    @Override
    public Packet encode() {
        List<State> bodies = new ArrayList<>();
        List<Statement> statements = new ArrayList<>();
        for (ProposedState state : states) {
            statements.add(new Statement(Relation.EFFECT, bodies.size(), 0, 0, state.changes));
            List<Integer> tokens = Packet.toPairs(state.tokens, Token::group, Token::serial);
            bodies.add(new State(state.parent, tokens, state.cost, state.hiddenGoals, state.goal));
        }
        return new Packet(Performative.PROPOSE, new States(bodies, progress, idle, cutOff, search), statements);
    }

    static StatesMessage decode(Packet packet) {
        Map<Integer, int[]> changes = new HashMap<>();
        packet.statements().forEach(said -> changes.merge(said.item(), said.fluents(), Ints::concat));
        States body = (States) packet.body();
        List<ProposedState> states = new ArrayList<>();
        for (State state : body.getStates()) {
            states.add(new ProposedState(
                    state.getParent(),
                    changes.getOrDefault(states.size(), Packet.NO_FLUENTS),
                    Packet.fromPairs(state.getTokens(), Token::new),
                    state.getCost(),
                    state.getHiddenGoals(),
                    state.getGoal()));
        }
        return new StatesMessage(states, body.getProgress(), body.getIdle(), body.getCutOff(), body.getSearch());
    }
}

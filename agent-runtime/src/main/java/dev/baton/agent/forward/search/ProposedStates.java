package dev.baton.agent.forward.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.Tokens;
import dev.baton.agent.forward.time.Mark;
import dev.baton.agent.message.StatesMessage;
import dev.baton.agent.message.StatesMessage.ProposedState;
import dev.baton.agent.protocol.Inbox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The states that agents have proposed, which all of them number alike, from the first state's 0. Each travels as its
 * difference from an earlier one, so every agent can work out its own view of it, and all know who led from where to where.
 */
final class ProposedStates {
    /** A stretch of a path that one agent takes alone. Only that agent knows the {@code operators}. */
    record Leg(int agent, int from, int cost, int[] operators) {}

    private static final int[] UNKNOWN = {};

    private final StateModel model;
    private final SearchTree tree;
    private final SearchSpace space;
    private final Tokens tokens;
    private final IntArrayList nodes = new IntArrayList();
    private final List<Leg> legs = new ArrayList<>();
    private final List<ProposedState> batch = new ArrayList<>();
    private final List<Leg> batchLegs = new ArrayList<>();
    private final IntArrayList batchNodes = new IntArrayList();

    /** The space must hold just the first state. */
    ProposedStates(StateModel model, SearchTree tree, Tokens tokens) {
        this.model = model;
        this.tree = tree;
        this.space = tree.space();
        this.tokens = tokens;
        register(0, new Leg(model.self(), 0, 0, UNKNOWN));
    }

    int[] stateOf(int proposal) {
        return space.stateOf(nodes.get(proposal));
    }

    int nodeOf(int proposal) {
        return nodes.get(proposal);
    }

    /** Adds one of this agent's nodes to the next batch. */
    void propose(int node, boolean goal) {
        int anchor = node;
        while (!space.isCommon(anchor)) {
            anchor = space.parentOf(anchor);
        }
        int[] from = space.stateOf(anchor);
        int[] to = space.stateOf(node);
        int hiddenGoals = model.goals().unmetHidden(to) - model.goals().unmetHidden(from);
        int cost = space.weightOf(node) - space.weightOf(anchor);
        int[] changes = model.layout().difference(from, to);
        batch.add(new ProposedState(
                space.proposalOf(anchor),
                changes,
                model.layout().numbers().difference(from, to),
                tokens.difference(from, to),
                cost,
                hiddenGoals,
                goal,
                Mark.forPeers(tree.marksBetween(anchor, node), model.task().visibility()),
                tree.makespanOf(node)));
        batchLegs.add(new Leg(model.self(), space.proposalOf(anchor), cost, space.operatorsTo(node)));
        batchNodes.add(node);
    }

    List<ProposedState> batch() {
        return List.copyOf(batch);
    }

    /** Numbers everyone's batch, hands over the nodes that are new here, and returns the proposed goal states. */
    int[] receive(Inbox<StatesMessage> inbox, BiConsumer<Integer, ProposedState> arrival) {
        IntArrayList goals = new IntArrayList();
        for (int agent = 0; agent < inbox.messages().size(); agent++) {
            List<ProposedState> states = inbox.from(agent).states();
            for (int item = 0; item < states.size(); item++) {
                ProposedState state = states.get(item);
                if (state.goal()) {
                    goals.add(nodes.size());
                }
                if (agent == model.self()) {
                    register(batchNodes.get(item), batchLegs.get(item));
                } else {
                    register(rebuild(state, arrival), new Leg(agent, state.parent(), state.cost(), UNKNOWN));
                }
            }
        }
        batch.clear();

        batchLegs.clear();
        batchNodes.clear();
        return goals.toArray();
    }

    /** The legs from the first state to a proposed one. */
    List<Leg> pathTo(int proposal) {
        List<Leg> path = new ArrayList<>();
        for (int at = proposal; at != 0; at = legs.get(at).from()) {
            path.add(legs.get(at));
        }
        Collections.reverse(path);
        return path;
    }

    private int rebuild(ProposedState proposed, BiConsumer<Integer, ProposedState> arrival) {
        int parent = nodes.get(proposed.parent());
        int[] state = space.stateOf(parent);
        model.layout().advance(state, proposed.changes(), proposed.numbers());
        tokens.learn(state, proposed.tokens());
        int fresh = space.size();
        int node = tree.addLeg(parent, proposed, state);

        if (node == fresh) {
            arrival.accept(node, proposed);
        }
        return node;
    }

    private void register(int node, Leg leg) {
        space.markProposed(node, nodes.size());
        nodes.add(node);
        legs.add(leg);
    }
}

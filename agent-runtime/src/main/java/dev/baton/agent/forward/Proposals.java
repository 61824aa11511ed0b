package dev.baton.agent.forward;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Statement;
import dev.baton.schema.Relation;
import dev.baton.schema.State;
import dev.baton.schema.States;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The states that agents have proposed, which all of them number alike, from the first state's 0. Each travels as its
 * difference from an earlier one, so every agent can work out its own view of it, and all know who led from where to where.
 */
final class Proposals {
    /** A stretch of a path that one agent takes alone. Only that agent knows the {@code operators}. */
    record Leg(int agent, int from, int cost, int[] operators) {}

    private static final int[] UNKNOWN = {};

    private final Model model;
    private final StateSpace space;
    private final Tokens tokens;
    private final IntArrayList nodes = new IntArrayList();
    private final List<Leg> legs = new ArrayList<>();
    private final List<State> batch = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private final List<Leg> batchLegs = new ArrayList<>();
    private final IntArrayList batchNodes = new IntArrayList();

    /** The space must hold just the first state. */
    Proposals(Model model, StateSpace space, Tokens tokens) {
        this.model = model;
        this.space = space;
        this.tokens = tokens;
        register(0, new Leg(model.self(), 0, 0, UNKNOWN));
    }

    int[] stateOf(int proposal) {
        return space.stateOf(nodes.get(proposal));
    }

    /** Adds one of this agent's nodes to the next batch. */
    void propose(int node, boolean goal) {
        IntArrayList operators = new IntArrayList();
        int anchor = node;
        for (; !space.isCommon(anchor); anchor = space.parentOf(anchor)) {
            operators.add(space.operatorOf(anchor));
        }
        int[] from = space.stateOf(anchor);
        int[] to = space.stateOf(node);
        int hiddenGoals = model.goals().unmetHidden(to) - model.goals().unmetHidden(from);
        int cost = space.weightOf(node) - space.weightOf(anchor);
        statements.add(new Statement(
                Relation.EFFECT, batch.size(), 0, 0, model.layout().difference(from, to)));
        batch.add(new State(space.proposalOf(anchor), tokens.difference(from, to), cost, hiddenGoals, goal));
        batchLegs.add(new Leg(
                model.self(),
                space.proposalOf(anchor),
                cost,
                operators.reverse().toArray()));
        batchNodes.add(node);
    }

    List<State> batch() {
        return List.copyOf(batch);
    }

    List<Statement> statements() {
        return List.copyOf(statements);
    }

    /** Numbers everyone's batch, hands over the nodes that are new here, and returns the proposed goal states. */
    int[] receive(Inbox inbox, IntConsumer arrival) {
        IntArrayList goals = new IntArrayList();
        List<States> bodies = inbox.bodies(States.class);
        for (int agent = 0; agent < bodies.size(); agent++) {
            List<State> states = bodies.get(agent).getStates();
            List<int[]> knowledge = new ArrayList<>(Collections.nCopies(states.size(), UNKNOWN));
            inbox.statements(agent).forEach(statement -> knowledge.set(statement.item(), statement.fluents()));
            for (int item = 0; item < states.size(); item++) {
                State state = states.get(item);
                if (state.getGoal()) {
                    goals.add(nodes.size());
                }
                if (agent == model.self()) {
                    register(batchNodes.get(item), batchLegs.get(item));
                } else {
                    register(
                            rebuild(state, knowledge.get(item), arrival),
                            new Leg(agent, state.getParent(), state.getCost(), UNKNOWN));
                }
            }
        }
        batch.clear();
        statements.clear();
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

    private int rebuild(State proposed, int[] knowledge, IntConsumer arrival) {
        int parent = nodes.get(proposed.getParent());
        int[] state = space.stateOf(parent);
        model.layout().learn(state, knowledge);
        tokens.learn(state, proposed.getTokens());
        int fresh = space.size();
        int node = space.addLeg(state, parent, proposed.getCost(), proposed.getHiddenGoals());

        if (node == fresh) {
            arrival.accept(node);
        }
        return node;
    }

    private void register(int node, Leg leg) {
        space.markProposed(node, nodes.size());
        nodes.add(node);
        legs.add(leg);
    }
}

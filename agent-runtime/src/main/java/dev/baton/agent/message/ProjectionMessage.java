package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Abilities;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Opens {@code forward} with the sender's projected actions, and the sets of agents that have variables in common with it. */
public record ProjectionMessage(List<ProjectedAction> actions, List<List<Integer>> groups) implements Message {
    @Override
    public Packet encode() {
        List<Statement> statements = new ArrayList<>();
        for (int item = 0; item < actions.size(); item++) {
            ProjectedAction action = actions.get(item);
            statements.add(new Statement(Relation.PRECONDITION, item, 0, 0, action.preconditions()));
            statements.add(new Statement(Relation.EFFECT, item, 0, action.cost(), action.effects()));
        }
        return new Packet(Performative.INFORM, new Abilities(groups), statements);
    }

    static ProjectionMessage decode(Packet packet) {
        Map<Integer, int[]> preconditions = new HashMap<>();
        packet.statements(Relation.PRECONDITION).forEach(said -> preconditions.put(said.item(), said.fluents()));
        List<ProjectedAction> actions = packet.statements(Relation.EFFECT)
                .map(said -> new ProjectedAction(
                        preconditions.getOrDefault(said.item(), Packet.NO_FLUENTS), said.fluents(), said.number()))
                .toList();
        return new ProjectionMessage(actions, ((Abilities) packet.body()).getGroups());
    }
}

package dev.baton.agent.message;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Opening;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Opens {@code refine} with the sender's open goals in the empty plan, and with its goals that always hold.
 *
 * @param hiddenEstimate the part of the estimate that is for goals which only the sender has
 */
public record EmptyPlanMessage(int[] open, int[] settled, List<ValueChange> changes, int estimate, int hiddenEstimate)
        implements Message {
    /** A way to give a shared variable a value. Each {@code group} has one audience, and is numbered apart. */
    public record ValueChange(int group, int[] preconditions, int value, int cost) {}

    @Override
    public Packet encode() {
        List<Statement> statements =
                new ArrayList<>(List.of(new Statement(Relation.GOAL, open), new Statement(Relation.INITIAL, settled)));
        IntIntHashMap counts = new IntIntHashMap();
        for (ValueChange change : changes) {
            int item = counts.addTo(change.group, 1) - 1;
            statements.add(new Statement(Relation.PRECONDITION, item, change.group, 0, change.preconditions));
            statements.add(new Statement(Relation.EFFECT, item, change.group, change.cost, new int[] {change.value}));
        }
        return new Packet(Performative.INFORM, new Opening(estimate, hiddenEstimate), statements);
    }

    static EmptyPlanMessage decode(Packet packet) {
        Map<List<Integer>, int[]> preconditions = new HashMap<>();
        packet.statements(Relation.PRECONDITION)
                .forEach(said -> preconditions.put(List.of(said.item(), said.step()), said.fluents()));
        List<ValueChange> changes = packet.statements(Relation.EFFECT)
                .map(said -> new ValueChange(
                        said.step(),
                        preconditions.getOrDefault(List.of(said.item(), said.step()), Packet.NO_FLUENTS),
                        said.fluents()[0],
                        said.number()))
                .toList();
        Opening body = (Opening) packet.body();
        return new EmptyPlanMessage(
                packet.fluents(Relation.GOAL),
                packet.fluents(Relation.INITIAL),
                changes,
                body.getEstimate(),
                body.getHiddenEstimate());
    }
}

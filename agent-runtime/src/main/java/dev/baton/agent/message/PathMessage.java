package dev.baton.agent.message;

import dev.baton.schema.Legs;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.List;

/** How many steps each of the sender's legs of the chosen path has, and what those steps do to shared variables. */
public record PathMessage(List<Integer> lengths, List<StepEffects> steps) implements Message {
    /** {@code leg} counts among the legs of all agents, and {@code step} within that leg. */
    public record StepEffects(int leg, int step, int[] effects) {}

    @Override
    public Packet encode() {
        List<Statement> statements = steps.stream()
                .map(one -> new Statement(Relation.EFFECT, one.leg, one.step, 0, one.effects))
                .toList();
        return new Packet(Performative.INFORM, new Legs(lengths), statements);
    }

    static PathMessage decode(Packet packet) {
        List<StepEffects> steps = packet.statements(Relation.EFFECT)
                .map(said -> new StepEffects(said.item(), said.step(), said.fluents()))
                .toList();
        return new PathMessage(((Legs) packet.body()).getLengths(), steps);
    }
}

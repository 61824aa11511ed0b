package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Legs;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How many steps each of the sender's legs of the chosen path has, and what those steps do to shared variables. */
public record PathMessage(List<Integer> lengths, List<StepEffects> steps) implements Message {
    /** {@code leg} counts among the legs of all agents, and {@code step} within that leg. No number is changed twice. */
    public record StepEffects(int leg, int step, int[] effects, List<NumberChange> numbers) {
        void addTo(List<Statement> statements) {
            statements.add(new Statement(Relation.EFFECT, leg, step, 0, effects));
            numbers.forEach(change -> statements.add(change.say(leg, step)));
        }

        /** From the statements about one step. */
        static StepEffects of(int leg, int step, List<Statement> said) {
            int[] effects = Packet.join(said.stream()
                    .filter(one -> one.relation() == Relation.EFFECT)
                    .map(Statement::fluents));
            return new StepEffects(
                    leg, step, effects, said.stream().flatMap(NumberChange::in).toList());
        }
    }

    @Override
    public Packet encode() {
        List<Statement> statements = new ArrayList<>();
        steps.forEach(one -> one.addTo(statements));
        return new Packet(Performative.INFORM, new Legs(lengths), statements);
    }

    static PathMessage decode(Packet packet) {
        Map<List<Integer>, List<Statement>> byStep = packet.statements().stream()
                .collect(Collectors.groupingBy(
                        said -> List.of(said.item(), said.step()), LinkedHashMap::new, Collectors.toList()));
        List<StepEffects> steps = new ArrayList<>();
        byStep.forEach((place, said) -> steps.add(StepEffects.of(place.get(0), place.get(1), said)));
        return new PathMessage(((Legs) packet.body()).getLengths(), steps);
    }
}

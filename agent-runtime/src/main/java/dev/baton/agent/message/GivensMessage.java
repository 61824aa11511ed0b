package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Givens;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import dev.baton.schema.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What the sender's files give of numbers and time.
 *
 * @param values the initial values of numbers
 * @param timed its timed literals
 * @param rates the factors of numbers in its metric, as one to minimize
 * @param timeRate the same for {@code total-time}
 * @param preferences the fingerprints of its preferences that have no private name
 */
public record GivensMessage(
        List<Reading> values,
        List<Reading> timed,
        List<Reading> rates,
        double timeRate,
        List<Long> preferences,
        Set<Trait> traits)
        implements Message {
    @Override
    public Packet encode() {
        List<Statement> statements = new ArrayList<>();
        values.forEach(value -> statements.add(value.say(Relation.VALUE, 0, 0)));
        timed.forEach(literal -> statements.add(literal.say(Relation.TIMED, 0, 0)));
        rates.forEach(rate -> statements.add(rate.say(Relation.RATE, 0, 0)));
        return new Packet(
                Performative.INFORM, new Givens(traits.stream().sorted().toList(), timeRate, preferences), statements);
    }

    static GivensMessage decode(Packet packet) {
        Givens body = (Givens) packet.body();
        return new GivensMessage(
                packet.statements(Relation.VALUE).flatMap(Reading::in).toList(),
                packet.statements(Relation.TIMED).flatMap(Reading::in).toList(),
                packet.statements(Relation.RATE).flatMap(Reading::in).toList(),
                body.getTimeRate(),
                body.getPreferences(),
                Set.copyOf(body.getTraits()));
    }

    /** One that says nothing else. */
    public static GivensMessage of(Set<Trait> traits) {
        return new GivensMessage(List.of(), List.of(), List.of(), 0, List.of(), traits);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}

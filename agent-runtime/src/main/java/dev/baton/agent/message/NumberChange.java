package dev.baton.agent.message;

import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Relation;
import java.util.stream.Stream;

/** A number is set to the amount, or gains it. */
public record NumberChange(int number, boolean sets, double amount) {
    Statement say(int item, int step) {

        return new Reading(number, amount).say(sets ? Relation.VALUE : Relation.INCREASE, item, step);
    }

    /** Those in a statement of any relation. */
    static Stream<NumberChange> in(Statement said) {
        boolean sets = said.relation() == Relation.VALUE;
        return sets || said.relation() == Relation.INCREASE
                ? Reading.in(said).map(reading -> new NumberChange(reading.fluent(), sets, reading.amount()))
                : Stream.empty();
    }
}

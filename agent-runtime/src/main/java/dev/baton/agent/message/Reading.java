package dev.baton.agent.message;

import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Relation;
import java.util.Arrays;
import java.util.stream.Stream;

/** A number that belongs to a fluent: its value, its time or its price. */
public record Reading(int fluent, double amount) {
    Statement say(Relation relation, int item, int step) {
        return new Statement(relation, item, step, 0, amount, new int[] {fluent});
    }

    static Stream<Reading> in(Statement said) {
        Double amount = said.amount();
        return amount == null
                ? Stream.empty()
                : Arrays.stream(said.fluents()).mapToObj(fluent -> new Reading(fluent, amount));
    }
}

package dev.baton.agent.message;

import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Relation;
import java.util.stream.Stream;

/**
 * Says when a variable is written or, if not {@code written}, until when it must stay as it is.
 *
 * @param fluent stands for the variable as a whole
 * @param time in ticks
 */
public record Stamp(int fluent, boolean written, long time) {
    Statement say(int item) {
        return new Reading(fluent, (double) time).say(written ? Relation.CHANGED : Relation.NEEDED, item, 0);
    }

    /** Those in a statement of any relation. */
    static Stream<Stamp> in(Statement said) {
        boolean written = said.relation() == Relation.CHANGED;
        return written || said.relation() == Relation.NEEDED
                ? Reading.in(said).map(reading -> new Stamp(reading.fluent(), written, (long) reading.amount()))
                : Stream.empty();
    }
}

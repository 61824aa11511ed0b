package dev.baton.agent.message.packet;

import dev.baton.schema.Relation;
import org.jspecify.annotations.Nullable;

/** Fluents that stand in one relation to one subject. Only a message's codec knows what the numbers count. */
public record Statement(
        Relation relation,
        int item,
        int step,
        int number,
        @Nullable Double amount,
        int[] fluents) {
    public Statement(Relation relation, int item, int step, int number, int[] fluents) {
        this(relation, item, step, number, null, fluents);
    }

    public Statement(Relation relation, int[] fluents) {
        this(relation, 0, 0, 0, fluents);
    }
}

package dev.baton.agent.message;

import dev.baton.schema.Relation;

/** Fluents that stand in one relation to one subject. Only a message's codec knows what the three numbers count. */
public record Statement(Relation relation, int item, int step, int number, int[] fluents) {
    Statement(Relation relation, int[] fluents) {
        this(relation, 0, 0, 0, fluents);
    }
}

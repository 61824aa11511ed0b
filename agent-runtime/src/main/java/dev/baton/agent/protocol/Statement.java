package dev.baton.agent.protocol;

import dev.baton.schema.Relation;

/**
 * Fluents, by this agent's own ids, that stand in one relation to one subject. The schema of the message's body says
 * what {@code item}, {@code step} and {@code number} count.
 */
public record Statement(Relation relation, int item, int step, int number, int[] fluents) {
    public Statement(Relation relation, int[] fluents) {
        this(relation, 0, 0, 0, fluents);
    }
}

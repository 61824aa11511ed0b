package dev.baton.agent.task;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Joiner;
import dev.baton.agent.task.lifted.Pattern;
import dev.baton.agent.task.lifted.Reachability;
import dev.baton.agent.task.lifted.Schema;
import dev.baton.agent.task.lifted.SchemaCompiler;
import dev.baton.agent.task.lifted.Slot;
import java.util.List;

/**
 * Holds grounding to its limit on ground actions. That many would fill an ordinary heap before they were counted, so
 * now and then a large task's matches are counted ahead, without being kept.
 */
final class ActionCounter {
    private static final int FIRST_LOOK_AHEAD = 300_000;
    private static final int GROWTH = 4;

    private final Role role;
    private final List<Schema> schemas;
    private final Vocabulary vocabulary;
    private final Reachability reachability;
    private final Limits limits;
    private final Cancellation cancellation;
    private double nextLookAhead = FIRST_LOOK_AHEAD;
    private double met;
    private double foreseen;

    ActionCounter(
            Role role,
            List<Schema> schemas,
            Vocabulary vocabulary,
            Reachability reachability,
            Limits limits,
            Cancellation cancellation) {
        this.role = role;
        this.schemas = schemas;
        this.vocabulary = vocabulary;
        this.reachability = reachability;
        this.limits = limits;
        this.cancellation = cancellation;
    }

    /** Counts the ways to complete a match. Throws once it is certain that the limit will be passed. */
    void admit(Schema schema, int[] partial) {
        met = plus(met, schema, partial);
        if (met > nextLookAhead) {
            nextLookAhead = GROWTH * met;
            lookAhead();
        }
    }

    /** What is reached stays so, and therefore grounding will meet each of these matches. */
    private void lookAhead() {
        foreseen = 0;
        for (Schema schema : schemas) {
            if (schema.joined().isEmpty()) {
                foresee(schema, SchemaCompiler.emptyBinding(schema.slotCount()));
            }
        }
        Joiner joiner = new Joiner(schemas, vocabulary, cancellation::check, this::foresee);
        for (int fluent = 0; fluent < vocabulary.fluentCount(); fluent++) {
            if (reachability.isReached(fluent)) {
                joiner.add(fluent);
            }
        }
    }

    private void foresee(Schema schema, int[] partial) {
        foreseen = plus(foreseen, schema, partial);
    }

    private double plus(double count, Schema schema, int[] partial) {
        double fillings = 1;
        for (Slot slot : schema.parameters()) {
            fillings *= partial[slot.index()] == Pattern.UNBOUND ? slot.objects().length : 1;
        }
        if (count + fillings > (double) limits.groundActions()) {
            throw TaskBuilder.tooManyActions(role, limits, schema);
        }
        return count + fillings;
    }
}

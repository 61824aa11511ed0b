package dev.baton.agent.privacy;

import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Facts;
import dev.baton.schema.Relation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a group of fluents is about. The parts of one statement that travel apart find each other by it. */
record Subject(
        int author,
        Relation relation,
        int item,
        int step,
        int number,
        @Nullable Double amount) {
    static Subject of(int author, Statement statement) {
        return new Subject(
                author,
                statement.relation(),
                statement.item(),
                statement.step(),
                statement.number(),
                statement.amount());
    }

    static Subject of(Facts facts) {
        return new Subject(
                facts.getAuthor(),
                facts.getRelation(),
                facts.getItem(),
                facts.getStep(),
                facts.getNumber(),
                facts.getAmount());
    }

    Statement toStatement(int[] fluents) {
        return new Statement(relation, item, step, number, amount, fluents);
    }

    Facts toFacts(List<Integer> fluents) {
        return new Facts(author, relation, item, step, number, fluents, amount);
    }

    /** Whether a receiver should pass such fluents on where its own rules reach further than the author's. */
    static boolean isRelayed(Relation relation) {
        return relation == Relation.INITIAL || relation == Relation.EFFECT || relation == Relation.REACHED;
    }
}

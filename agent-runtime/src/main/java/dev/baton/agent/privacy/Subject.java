package dev.baton.agent.privacy;

import dev.baton.agent.message.Statement;
import dev.baton.schema.Facts;
import dev.baton.schema.Relation;
import java.util.List;

/** What a group of fluents is about. The parts of one statement that travel apart find each other by it. */
record Subject(int author, Relation relation, int item, int step, int number) {
    static Subject of(int author, Statement statement) {
        return new Subject(author, statement.relation(), statement.item(), statement.step(), statement.number());
    }

    static Subject of(Facts facts) {
        return new Subject(facts.getAuthor(), facts.getRelation(), facts.getItem(), facts.getStep(), facts.getNumber());
    }

    Statement toStatement(int[] fluents) {
        return new Statement(relation, item, step, number, fluents);
    }

    Facts toFacts(List<Integer> fluents) {
        return new Facts(author, relation, item, step, number, fluents);
    }

    /** Whether a receiver should pass such fluents on where its own rules reach further than the author's. */
    static boolean isRelayed(Relation relation) {
        return relation == Relation.INITIAL || relation == Relation.EFFECT || relation == Relation.REACHED;
    }
}

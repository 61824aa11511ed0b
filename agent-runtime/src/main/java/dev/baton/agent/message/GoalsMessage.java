package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Goals;
import dev.baton.schema.Relation;
import java.util.List;

/**
 * The literals of the sender's global goal, and the mean cost of its actions.
 *
 * @param answersFor how many conjuncts on its private predicates it answers for
 * @param mayHoldUnseen whether one of its compound goals could hold through values that are hidden from it
 * @param questions the fingerprints of its conjuncts that may be about a peer's private facts
 */
public record GoalsMessage(int[] literals, int answersFor, double meanCost, boolean mayHoldUnseen, List<Long> questions)
        implements Message {
    @Override
    public Packet encode() {
        return Packet.inform(
                new Goals(answersFor, meanCost, mayHoldUnseen, questions), new Statement(Relation.GOAL, literals));
    }

    static GoalsMessage decode(Packet packet) {
        Goals body = (Goals) packet.body();
        return new GoalsMessage(
                packet.fluents(Relation.GOAL),
                body.getAnswersFor(),
                body.getMeanCost(),
                body.getVeiled(),
                body.getQuestions());
    }
}

package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Grounding;
import dev.baton.schema.Relation;

/**
 * The sender's initial facts, or the effects that it has newly found it can bring about.
 *
 * @param extended whether its files go beyond classical planning
 */
public record GroundingMessage(boolean news, int[] initial, int[] effects, boolean extended) implements Message {
    @Override
    public Packet encode() {
        return Packet.inform(
                new Grounding(news, extended),
                new Statement(Relation.INITIAL, initial),
                new Statement(Relation.EFFECT, effects));
    }

    static GroundingMessage decode(Packet packet) {
        Grounding body = (Grounding) packet.body();
        return new GroundingMessage(
                body.getNews(), packet.fluents(Relation.INITIAL), packet.fluents(Relation.EFFECT), body.getExtended());
    }
}

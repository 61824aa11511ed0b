package dev.baton.agent.message;

import dev.baton.schema.Grounding;
import dev.baton.schema.Relation;

/** The sender's initial facts, or the effects that it has newly found it can bring about. */
public record GroundingMessage(boolean news, int[] initial, int[] effects) implements Message {
    @Override
    public Packet encode() {
        return Packet.inform(
                new Grounding(news), new Statement(Relation.INITIAL, initial), new Statement(Relation.EFFECT, effects));
    }

    static GroundingMessage decode(Packet packet) {
        boolean news = ((Grounding) packet.body()).getNews();
        return new GroundingMessage(news, packet.fluents(Relation.INITIAL), packet.fluents(Relation.EFFECT));
    }
}

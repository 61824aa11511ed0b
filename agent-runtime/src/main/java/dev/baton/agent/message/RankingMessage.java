package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.schema.Ranking;
import java.util.List;

/** Under a plugged-in voting rule, the plans that the sender likes best, its favourite first. */
public record RankingMessage(List<Integer> plans) implements Message {
    @Override
    public Packet encode() {
        return Packet.inform(new Ranking(plans));
    }

    static RankingMessage decode(Packet packet) {
        return new RankingMessage(((Ranking) packet.body()).getPlans());
    }
}

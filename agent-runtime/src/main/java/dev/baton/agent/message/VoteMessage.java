package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.schema.Performative;
import dev.baton.schema.Vote;
import java.util.List;
import java.util.OptionalInt;

/**
 * The plan that the sender likes best, if it has any left, and the new plans that it sees to be dead ends.
 *
 * @param cutOff whether it has left any part of the search space out
 */
public record VoteMessage(OptionalInt plan, List<Integer> vetoes, boolean cutOff) implements Message {
    @Override
    public Packet encode() {
        return new Packet(Performative.ACCEPT_PROPOSAL, new Vote(plan.orElse(Packet.NONE), vetoes, cutOff), List.of());
    }

    static VoteMessage decode(Packet packet) {
        Vote body = (Vote) packet.body();
        return new VoteMessage(Packet.optional(body.getPlan()), body.getVetoes(), body.getCutOff());
    }
}

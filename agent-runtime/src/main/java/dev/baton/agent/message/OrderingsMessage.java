package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.plan.Ordering;
import dev.baton.schema.Orderings;
import java.util.List;

/** The orderings that the sender's steps need in the finished plan. */
public record OrderingsMessage(List<Ordering> orderings) implements Message {
    @Override
    public Packet encode() {
        return Packet.inform(new Orderings(Packet.toPairs(orderings, Ordering::before, Ordering::after)));
    }

    static OrderingsMessage decode(Packet packet) {
        return new OrderingsMessage(Packet.fromPairs(((Orderings) packet.body()).getPairs(), Ordering::new));
    }
}

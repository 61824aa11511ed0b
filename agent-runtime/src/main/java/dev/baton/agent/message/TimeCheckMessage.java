package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.schema.Recess;

/** Comes every few rounds while the agents improve a plan. Only agent 0 ever says that the time for it is over. */
public record TimeCheckMessage(boolean over) implements Message {
    @Override
    public Packet encode() {
        return Packet.inform(new Recess(over));
    }

    static TimeCheckMessage decode(Packet packet) {
        return new TimeCheckMessage(((Recess) packet.body()).getOver());
    }
}

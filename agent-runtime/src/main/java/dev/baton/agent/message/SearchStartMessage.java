package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.schema.Outset;

/**
 * Opens one forward search, which starts after the steps that it keeps of an earlier plan, if any.
 *
 * @param hiddenGoals how many goals that only the sender has are unmet there
 * @param kept the weight of the sender's steps that are kept, and {@code replaced} that of its others
 */
public record SearchStartMessage(int hiddenGoals, int kept, int replaced) implements Message {
    @Override
    public Packet encode() {
        return Packet.inform(new Outset(hiddenGoals, kept, replaced));
    }

    static SearchStartMessage decode(Packet packet) {
        Outset body = (Outset) packet.body();
        return new SearchStartMessage(body.getHiddenGoals(), body.getKept(), body.getReplaced());
    }
}

package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.schema.Trials;
import java.util.List;

/** For the trials of leaving steps out: which further steps of the sender's must go, and which trials miss its goals. */
public record PruningMessage(List<DroppedStep> dropped, List<Integer> failed) implements Message {
    public record DroppedStep(int trial, int position) {}

    @Override
    public Packet encode() {
        return Packet.inform(new Trials(Packet.toPairs(dropped, DroppedStep::trial, DroppedStep::position), failed));
    }

    static PruningMessage decode(Packet packet) {
        Trials body = (Trials) packet.body();
        return new PruningMessage(Packet.fromPairs(body.getDropped(), DroppedStep::new), body.getFailed());
    }
}

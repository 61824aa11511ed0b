package dev.baton.agent.message;

import dev.baton.schema.Needs;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.List;
import java.util.OptionalInt;

/**
 * Opens a round of an auction with where the sender stands after the path so far.
 *
 * @param wanted the fluents that its next steps wait for, and that it cannot bring about itself
 * @param estimate of its goals; empty if they are out of reach
 * @param unmet how many of its goals are unmet
 */
public record NeedsMessage(int[] wanted, OptionalInt estimate, int unmet) implements Message {
    @Override
    public Packet encode() {
        return new Packet(
                Performative.CFP,
                new Needs(estimate.orElse(Packet.NONE), unmet),
                List.of(new Statement(Relation.PRECONDITION, wanted)));
    }

    static NeedsMessage decode(Packet packet) {
        Needs body = (Needs) packet.body();
        return new NeedsMessage(
                packet.fluents(Relation.PRECONDITION), Packet.optional(body.getEstimate()), body.getUnmet());
    }
}

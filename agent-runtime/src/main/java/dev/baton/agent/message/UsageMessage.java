package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Relation;
import dev.baton.schema.Usage;

/**
 * Which variables the sender needs more of than its peers might think. Each fluent stands for its variable as a whole.
 *
 * @param tracked the numbers, and the variables of timed literals, whose values it must find in states
 * @param watched those that its {@code always} constraints rest on
 */
public record UsageMessage(int[] tracked, int[] watched) implements Message {
    @Override
    public Packet encode() {
        return Packet.inform(
                new Usage(), new Statement(Relation.PRECONDITION, tracked), new Statement(Relation.WATCHED, watched));
    }

    static UsageMessage decode(Packet packet) {
        return new UsageMessage(packet.fluents(Relation.PRECONDITION), packet.fluents(Relation.WATCHED));
    }
}

package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Needs;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Opens a round of an auction with where the sender stands after the path so far.
 *
 * @param wanted the fluents that it waits for, each with its priority
 * @param estimate of its goals; empty if they are out of reach
 * @param unmet how many of its goals are unmet
 * @param missed how many of its deadlines the path has missed
 */
public record NeedsMessage(SortedMap<Integer, Integer> wanted, OptionalInt estimate, int unmet, int missed)
        implements Message {
    @Override
    public Packet encode() {
        List<Statement> statements = new ArrayList<>();
        wanted.forEach((fluent, priority) ->
                statements.add(new Statement(Relation.PRECONDITION, 0, 0, priority, new int[] {fluent})));
        return new Packet(Performative.CFP, new Needs(estimate.orElse(Packet.NONE), unmet, missed), statements);
    }

    static NeedsMessage decode(Packet packet) {
        SortedMap<Integer, Integer> wanted = new TreeMap<>();
        packet.statements()
                .forEach(said -> Arrays.stream(said.fluents()).forEach(fluent -> wanted.put(fluent, said.number())));
        Needs body = (Needs) packet.body();
        return new NeedsMessage(wanted, Packet.optional(body.getEstimate()), body.getUnmet(), body.getMissed());
    }
}

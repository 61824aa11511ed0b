package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Call;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The baton agent names the base plan and an open goal of it. The others are {@link #WAITING}.
 *
 * @param goal empty also where it {@code hasGoal}, if the receiver does not have that goal's variable
 */
public record CallMessage(OptionalInt plan, boolean hasGoal, Optional<NamedGoal> goal) implements Message {
    public static final CallMessage WAITING = new CallMessage(OptionalInt.empty(), false, Optional.empty());

    private static final int FOR_ANYONE = 0;
    private static final int FOR_SENDER = 1;

    /**
     * An open goal.
     *
     * @param fluents one for an agent; a trace has the fluent that some were told, and the marker that the others were
     * @param asksForHelp if not, only the sender can close it, and peers hear of it just to protect the link
     */
    public record NamedGoal(int step, int[] fluents, boolean asksForHelp) {}

    @Override
    public Packet encode() {
        List<Statement> statements = goal.stream()
                .map(named -> new Statement(
                        Relation.GOAL, 0, named.step, named.asksForHelp ? FOR_ANYONE : FOR_SENDER, named.fluents))
                .toList();
        Performative performative = plan.isPresent() ? Performative.CFP : Performative.INFORM;
        return new Packet(performative, new Call(plan.orElse(Packet.NONE), hasGoal), statements);
    }

    static CallMessage decode(Packet packet) {
        Optional<NamedGoal> goal = packet.statements(Relation.GOAL)
                .findFirst()
                .map(said -> new NamedGoal(said.step(), packet.fluents(Relation.GOAL), said.number() == FOR_ANYONE));
        Call body = (Call) packet.body();
        return new CallMessage(Packet.optional(body.getPlan()), body.getHasGoal(), goal);
    }
}

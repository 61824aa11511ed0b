package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Performative;
import dev.baton.schema.Proposal;
import dev.baton.schema.RefinementStep;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;

/**
 * The sender's refinements of the base plan.
 *
 * @param heldBack how much dearer than the base plan its further refinements are at least, if it has any
 */
public record ProposalMessage(List<ProposedRefinement> refinements, OptionalInt heldBack) implements Message {
    @Override
    public Packet encode() {
        List<RefinementStep> bodies = new ArrayList<>();
        List<Statement> statements = new ArrayList<>();
        refinements.forEach(refinement -> bodies.add(refinement.encode(bodies.size(), statements)));
        return new Packet(Performative.PROPOSE, new Proposal(bodies, heldBack.orElse(Packet.NONE)), statements);
    }

    static ProposalMessage decode(Packet packet) {
        Proposal body = (Proposal) packet.body();
        List<ProposedRefinement> refinements = new ArrayList<>();
        for (RefinementStep refinement : body.getRefinements()) {
            refinements.add(ProposedRefinement.decode(refinement, about(refinements.size(), packet)));
        }
        return new ProposalMessage(refinements, Packet.optional(body.getHeldBack()));
    }

    /** One packet for each refinement, as the paper sends them. Other packets, and an empty proposal, stay whole. */
    public static List<Packet> split(Packet packet) {
        if (!(packet.body() instanceof Proposal whole) || whole.getRefinements().isEmpty()) {
            return List.of(packet);
        }
        List<Packet> parts = new ArrayList<>();
        for (RefinementStep refinement : whole.getRefinements()) {
            Proposal part = new Proposal(List.of(refinement), whole.getHeldBack());
            parts.add(new Packet(packet.performative(), part, about(parts.size(), packet)));
        }
        return parts;
    }

    /** Puts together again the bodies that {@link #split} took apart. */
    public static SpecificRecord join(SpecificRecord earlierParts, SpecificRecord nextPart) {
        Proposal next = (Proposal) nextPart;
        return new Proposal(
                Stream.concat(((Proposal) earlierParts).getRefinements().stream(), next.getRefinements().stream())
                        .toList(),
                next.getHeldBack());
    }

    private static List<Statement> about(int item, Packet packet) {
        return packet.statements().stream().filter(said -> said.item() == item).toList();
    }
}

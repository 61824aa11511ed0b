package dev.baton.agent.privacy;

import dev.baton.agent.protocol.Message;
import dev.baton.schema.Proposal;
import dev.baton.schema.RefinementStep;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;

/** Takes a proposal apart into one message for each refinement, as the paper sends them, and puts it together again. */
final class Batch {
    private Batch() {}

    /** Any other message stays whole, and so does an empty proposal, for which the phase waits all the same. */
    static List<Message> split(Message message) {
        if (!(message.body() instanceof Proposal proposal)
                || proposal.getRefinements().isEmpty()) {
            return List.of(message);
        }
        return IntStream.range(0, proposal.getRefinements().size())
                .mapToObj(item -> new Message(
                        message.performative(),
                        with(proposal, List.of(proposal.getRefinements().get(item))),
                        message.statements().stream()
                                .filter(said -> said.item() == item)
                                .toList()))
                .toList();
    }

    static SpecificRecord join(SpecificRecord earlierParts, SpecificRecord nextPart) {
        List<RefinementStep> refinements = new ArrayList<>(((Proposal) earlierParts).getRefinements());
        refinements.addAll(((Proposal) nextPart).getRefinements());
        return with((Proposal) nextPart, refinements);
    }

    private static Proposal with(Proposal proposal, List<RefinementStep> refinements) {
        return new Proposal(refinements, proposal.getHeldBack());
    }
}

package dev.baton.agent.privacy;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.GroundingMessage;
import dev.baton.agent.message.ProposalMessage;
import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.Mailbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Envelope;
import dev.baton.schema.Relay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes an agent through its turns: each message goes out through the gate, and each whole phase comes back as an inbox.
 *
 * <p>Where sharing forms a chain, a fact reaches the far end only if those in between pass it on under their own rules.
 * Relay phases follow the phase that they complete, unseen by the strategies. Grounding mentions every fluent that can
 * ever hold, so if it needed no relay, no later phase waits for one.
 */
final class Conversation {
    /** Which attempt at which task this is, and whether a proposal's refinements travel together. */
    record Setting(String task, int attempt, boolean batching) {}

    private final Setting setting;
    private final Visibility visibility;
    private final PrivacyGate gate;
    private final EnvelopeReader reader;
    private final Mailbox mailbox;
    private final AgentProgress progress;
    private final Cancellation cancellation;
    private final List<Envelope> outgoing = new ArrayList<>();
    private @Nullable Turn<Conclusion> turn;
    private boolean relayWanted;
    private boolean chained;

    Conversation(
            Setting setting,
            Visibility visibility,
            PrivacyGate gate,
            Mailbox mailbox,
            AgentProgress progress,
            Cancellation cancellation) {
        this.setting = setting;
        this.visibility = visibility;
        this.gate = gate;
        this.reader = new EnvelopeReader(visibility);
        this.mailbox = mailbox;
        this.progress = progress;
        this.cancellation = cancellation;
    }

    /** Takes up a turn, once any earlier one has ended. Phases and the numbers of fluents go on from where that left them. */
    void take(Turn<Conclusion> next) {
        turn = next;
        if (next instanceof Turn.Say<Conclusion> say) {
            Packet packet = say.message().encode();
            relayWanted = (chained || say.message() instanceof GroundingMessage) && tellsOnlySome(packet);
            send(packet, List.of());
        }
    }

    /** Goes on as far as the mailbox allows, and returns what to send. */
    List<Envelope> advance() {
        while (turn instanceof Turn.Say<Conclusion> said) {
            cancellation.check();
            Optional<List<Envelope>> phase = mailbox.take();
            if (phase.isEmpty()) {
                break;
            }
            endPhase(said, phase.get());
        }
        List<Envelope> envelopes = List.copyOf(outgoing);
        outgoing.clear();
        return envelopes;
    }

    /** Present once the turn has ended. */
    Optional<Conclusion> conclusion() {
        return turn instanceof Turn.Done<Conclusion> done ? Optional.of(done.result()) : Optional.empty();
    }

    private void endPhase(Turn.Say<Conclusion> said, List<Envelope> phase) {
        List<RelayedFluent> relayed = reader.hear(phase);
        chained |= phase.stream().anyMatch(envelope -> envelope.getBody() instanceof Relay relay && relay.getNews());
        if (relayWanted || phase.stream().anyMatch(Envelope::getRelayWanted)) {
            relayWanted = !relayed.isEmpty();
            chained |= relayWanted;
            send(Packet.inform(new Relay(relayWanted)), relayed);
        } else {
            take(said.resume().apply(reader.finish(said.message())));
        }
    }

    private boolean tellsOnlySome(Packet packet) {
        IntPredicate toSome = fluent ->
                visibility.isWithheld(fluent) && !visibility.audienceOf(fluent).isEmpty();
        return packet.statements().stream()
                .anyMatch(said -> Subject.isRelayed(said.relation()) && Ints.any(said.fluents(), toSome));
    }

    private void send(Packet packet, List<RelayedFluent> passedOn) {
        if (visibility.roster().peers().isEmpty()) {
            return;
        }
        List<Packet> parts = setting.batching() ? List.of(packet) : ProposalMessage.split(packet);
        for (int part = 0; part < parts.size(); part++) {
            var header = new PrivacyGate.Header(
                    setting.task(), setting.attempt(), progress.round(), mailbox.phase(), part, parts.size());
            outgoing.addAll(gate.project(header, parts.get(part), passedOn, relayWanted));
        }
    }
}

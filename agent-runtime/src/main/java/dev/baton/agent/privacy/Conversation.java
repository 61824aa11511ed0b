package dev.baton.agent.privacy;

import dev.baton.agent.protocol.Mailbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Visibility;
import dev.baton.schema.Envelope;
import dev.baton.schema.Grounding;
import dev.baton.schema.Performative;
import dev.baton.schema.Relay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
    private final EnvelopeReader listener;
    private final Mailbox mailbox;
    private final Progress progress;
    private final Cancellation cancellation;
    private final List<Envelope> outgoing = new ArrayList<>();
    private Turn turn;
    private boolean relayWanted;
    private boolean chained;

    Conversation(
            Setting setting,
            Visibility visibility,
            PrivacyGate gate,
            Mailbox mailbox,
            Progress progress,
            Cancellation cancellation,
            Turn first) {
        this.setting = setting;
        this.visibility = visibility;
        this.gate = gate;
        this.listener = new EnvelopeReader(visibility);
        this.mailbox = mailbox;
        this.progress = progress;
        this.cancellation = cancellation;
        this.turn = first;
        speak();
    }

    /** Goes on as far as the mailbox allows, and returns what to send. */
    List<Envelope> advance() {
        while (turn instanceof Turn.Say said) {
            cancellation.check();
            Optional<List<Envelope>> phase = mailbox.take();
            if (phase.isEmpty()) {
                break;
            }
            conclude(said, phase.get());
        }
        List<Envelope> envelopes = List.copyOf(outgoing);
        outgoing.clear();
        return envelopes;
    }

    Optional<Turn.Done> end() {
        return turn instanceof Turn.Done done ? Optional.of(done) : Optional.empty();
    }

    private void conclude(Turn.Say said, List<Envelope> phase) {
        List<Hearsay> hearsay = listener.hear(phase);
        chained |= phase.stream().anyMatch(envelope -> envelope.getBody() instanceof Relay relay && relay.getNews());
        if (relayWanted || phase.stream().anyMatch(Envelope::getRelayWanted)) {
            relayWanted = !hearsay.isEmpty();
            chained |= relayWanted;
            send(new Message(Performative.INFORM, new Relay(relayWanted)), hearsay);
        } else {
            turn = said.next().apply(listener.finish(said.message()));
            speak();
        }
    }

    private void speak() {
        if (turn instanceof Turn.Say say) {
            Message message = say.message();
            relayWanted = (chained || message.body() instanceof Grounding) && tellsOnlySome(message);
            send(message, List.of());
        }
    }

    private boolean tellsOnlySome(Message message) {
        return message.statements().stream()
                .anyMatch(statement -> Subject.of(visibility.roster().self(), statement)
                                .isRelayed()
                        && Ints.any(
                                statement.fluents(),
                                fluent -> visibility.isWithheld(fluent)
                                        && !visibility.audienceOf(fluent).isEmpty()));
    }

    private void send(Message message, List<Hearsay> passedOn) {
        if (visibility.roster().peers().isEmpty()) {
            return;
        }
        List<Message> parts = setting.batching() ? List.of(message) : Batch.split(message);
        for (int part = 0; part < parts.size(); part++) {
            var header = new PrivacyGate.Header(
                    setting.task(), setting.attempt(), progress.round(), mailbox.phase(), part, parts.size());
            outgoing.addAll(gate.project(header, parts.get(part), passedOn, relayWanted));
        }
    }
}

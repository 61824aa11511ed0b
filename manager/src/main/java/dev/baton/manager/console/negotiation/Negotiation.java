package dev.baton.manager.console.negotiation;

import dev.baton.manager.console.negotiation.Round.Said;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.List;

/** Follows the agents through a trace. It must hear all the messages, or all those of one agent, in order. */
final class Negotiation {
    private final RefineRounds refinements;
    private final ForwardRounds searches = new ForwardRounds();
    private ProtocolStage stage = ProtocolStage.STARTING;
    private Round round = new Round(0);
    private Round previous = round;
    private int phase = -1;

    /** Facts from direct messages, whose meaning shows only in their sender's topic message. */
    private final List<Glossary.Statement> supplements = new ArrayList<>();

    Negotiation(int agents) {
        refinements = new RefineRounds(agents);
    }

    void hear(TraceMessage message, Glossary.Content content) {
        if (!message.isEnvelope() || message.sender() < 0) {
            return;
        }
        supplements.addAll(content.statements());
        if (message.receiver() == TraceMessage.TOPIC) {
            int now = message.body().number("phase");
            boolean first = now != phase;
            phase = now;
            stage = ProtocolStage.of(message.type()).orElse(stage);
            take(message, message.body().child("body"), first, List.copyOf(supplements));
            supplements.clear();
        }
    }

    ProtocolStage stage() {
        return stage;
    }

    Round round() {
        return round;
    }

    /** The latest round that has more to show than its beginning. */
    Round fullRound() {
        return round.votes.isEmpty() && round.verdicts.isEmpty() && stage != ProtocolStage.FINISHING ? previous : round;
    }

    /** @param first whether the message is the first of its phase on the topic */
    private void take(TraceMessage message, Datum body, boolean first, List<Glossary.Statement> facts) {
        String type = message.type();
        if (first && (type.equals("Call") || type.equals("States") || type.equals("Abilities"))) {
            previous = round;
            round = new Round(message.round());
        }
        if (first && type.equals("Call")) {
            refinements.nextCall();
        }
        if (stage == ProtocolStage.REFINE) {
            refinements.note(facts);
        } else if (type.equals("States")) {
            searches.note(facts);
        }
        switch (type) {
            case "Call" -> refinements.call(message, body, round);
            case "Proposal" -> refinements.propose(message, body, round);
            case "Vote" -> refinements.vote(message, body, round);
            case "States" -> searches.propose(message, body, round);
            case "Confirmation" -> confirm(message, body);
            default -> {}
        }
    }

    private void confirm(TraceMessage message, Datum confirmation) {
        searches.confirmation();
        boolean solution = confirmation.numbers("unmet").stream().anyMatch(unmet -> unmet >= 0);
        round.verdicts.add(new Said<>(message.seq(), new Snapshot.Verdict(message.sender(), solution)));
    }
}

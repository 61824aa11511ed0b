package dev.baton.manager.console.negotiation;

import dev.baton.agent.message.CallMessage;
import dev.baton.agent.message.ConfirmationMessage;
import dev.baton.agent.message.EmptyPlanMessage;
import dev.baton.agent.message.Message;
import dev.baton.agent.message.ProjectionMessage;
import dev.baton.agent.message.ProposalMessage;
import dev.baton.agent.message.StatesMessage;
import dev.baton.agent.message.VoteMessage;
import dev.baton.manager.console.negotiation.Round.Said;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.MessageDecoder;
import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.List;

/** Follows the agents through a trace. It must hear all the messages, or all those of one agent, in order. */
final class Negotiation {
    private final RefineRounds refinements;
    private final MessageDecoder decoder = new MessageDecoder();
    private final ForwardRounds searches = new ForwardRounds(decoder);
    private ProtocolStage stage = ProtocolStage.STARTING;
    private Round round = new Round(0);
    private Round previous = round;
    private int phase = -1;

    /** Facts from direct messages, whose meaning shows only in their sender's topic message. */
    private final List<Glossary.Statement> supplements = new ArrayList<>();

    Negotiation(int agents) {
        refinements = new RefineRounds(agents, decoder);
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
            take(message, first, List.copyOf(supplements));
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
    private void take(TraceMessage message, boolean first, List<Glossary.Statement> facts) {
        boolean showsFacts = stage == ProtocolStage.REFINE || message.type().equals("States");
        Message said =
                decoder.decode(List.of(message), showsFacts ? facts : List.of()).orElse(null);
        if (first
                && (said instanceof CallMessage
                        || said instanceof StatesMessage
                        || said instanceof ProjectionMessage)) {
            previous = round;
            round = new Round(message.round());
            refinements.endRound();
        }
        if (stage == ProtocolStage.REFINE) {
            refinements.note(facts);
        }
        if (said instanceof EmptyPlanMessage opening) {
            refinements.open(opening);
        } else if (said instanceof CallMessage call) {
            refinements.call(message.sender(), call, round);
        } else if (said instanceof ProposalMessage) {
            refinements.propose(message);
        } else if (said instanceof VoteMessage vote) {
            refinements.vote(message, vote, round);
        } else if (said instanceof StatesMessage batch) {
            searches.propose(message, batch, round);
        } else if (said instanceof ConfirmationMessage confirmation) {
            searches.confirmation();
            round.verdicts.add(
                    new Said<>(message.seq(), new Snapshot.Verdict(message.sender(), confirmation.confirmed() > 0)));
        }
    }
}

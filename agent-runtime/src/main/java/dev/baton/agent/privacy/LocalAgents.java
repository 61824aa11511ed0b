package dev.baton.agent.privacy;

import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.Mailbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Envelope;
import dev.baton.schema.Outcome;
import java.util.ArrayList;
import java.util.List;

/** All the agents of a task on the calling thread. They speak through their privacy gates, with no broker between them. */
final class LocalAgents {
    private static final Conversation.Setting SETTING = new Conversation.Setting("dry-run", 0, /* batching= */ true);

    private final Cancellation cancellation;
    private final List<Mailbox> mailboxes = new ArrayList<>();
    private final List<Conversation> conversations = new ArrayList<>();

    LocalAgents(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** Adds the next agent of the roster, with the turn that it takes. */
    void add(Visibility visibility, AgentProgress progress, Turn<Conclusion> turn) {
        Mailbox mailbox = new Mailbox(SETTING.task(), SETTING.attempt(), visibility.roster());
        Conversation conversation =
                new Conversation(SETTING, visibility, new PrivacyGate(visibility), mailbox, progress, cancellation);
        conversation.take(turn);
        mailboxes.add(mailbox);
        conversations.add(conversation);
    }

    /** Passes messages until no one has more to say. The outcome is {@code LIMIT} unless all have come to the same. */
    Outcome run() {
        List<Envelope> said;
        do {
            said = conversations.stream()
                    .flatMap(conversation -> conversation.advance().stream())
                    .toList();
            for (Envelope envelope : said) {
                Integer receiver = envelope.getReceiver();
                (receiver == null ? mailboxes : List.of(mailboxes.get(receiver)))
                        .forEach(mailbox -> mailbox.put(envelope));
            }
        } while (!said.isEmpty());
        List<Outcome> outcomes = conversations.stream()
                .map(conversation ->
                        conversation.conclusion().map(Conclusion::outcome).orElse(Outcome.LIMIT))
                .distinct()
                .toList();
        return outcomes.size() == 1 ? outcomes.get(0) : Outcome.LIMIT;
    }
}

package dev.baton.agent.privacy;

import dev.baton.agent.diagnosis.AgentView;
import dev.baton.agent.graph.InitialExchange;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.Mailbox;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Envelope;
import dev.baton.schema.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The dis-RPG of a whole task, built on the calling thread by someone who holds all its files. The agents speak through
 * their privacy gates as in any run, but with no broker between them.
 *
 * @param views in roster order
 * @param goalsReached whether each agent's graph has all its goals
 * @param unsolvable whether the graphs prove that there is no plan
 */
public record DryRun(List<AgentView> views, boolean goalsReached, boolean unsolvable) {
    private static final Conversation.Setting SETTING = new Conversation.Setting("dry-run", 0, /* batching= */ true);

    /** Throws the language's {@code InputException} where an agent would refuse its task. */
    public static DryRun of(List<Role> roles, boolean openWorld, Limits limits, Cancellation cancellation) {
        List<String> names = roles.stream().map(Role::agent).toList();
        SortedMap<Integer, AgentView> views = new TreeMap<>();
        List<Mailbox> mailboxes = new ArrayList<>();
        List<Conversation> conversations = new ArrayList<>();
        for (Role role : roles) {
            int place = conversations.size();
            InitialExchange exchange = new InitialExchange(role, names, place, openWorld, limits, cancellation);
            Visibility visibility = exchange.visibility();
            Mailbox mailbox = new Mailbox(SETTING.task(), SETTING.attempt(), visibility.roster());
            Conversation conversation = new Conversation(
                    SETTING, visibility, new PrivacyGate(visibility), mailbox, new AgentProgress(), cancellation);
            conversation.take(exchange.run().map(result -> {
                views.put(place, new AgentView(role, result.graph()));
                return result.qualify(
                        new Conclusion(result.goalsReached() ? Outcome.SOLVED : Outcome.UNSOLVABLE, "", null));
            }));
            mailboxes.add(mailbox);
            conversations.add(conversation);
        }
        converse(conversations, mailboxes);
        Outcome outcome = conversations.get(0).conclusion().orElseThrow().outcome();
        return new DryRun(List.copyOf(views.values()), outcome == Outcome.SOLVED, outcome == Outcome.UNSOLVABLE);
    }

    private static void converse(List<Conversation> conversations, List<Mailbox> mailboxes) {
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
    }
}

package dev.baton.agent.graph;

import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Agents;
import dev.baton.agent.task.Region;
import dev.baton.agent.task.Roster;
import dev.baton.agent.task.SharedPatterns;
import dev.baton.schema.Linking;
import dev.baton.schema.Performative;
import dev.baton.schema.Scope;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Each agent tells its sharing rules to those they name; then links spread among their members until none is new. */
public final class LinkExchange {
    private final SharedPatterns sharing;
    private final Roster roster;
    private final Supplier<Turn> afterwards;

    public LinkExchange(SharedPatterns sharing, Roster roster, Supplier<Turn> afterwards) {
        this.sharing = sharing;
        this.roster = roster;
        this.afterwards = afterwards;
    }

    public Turn begin() {
        return tell(sharing.ownRules().stream()
                .map(rule -> scope(rule.region(), rule.audience(), List.copyOf(rule.values())))
                .toList());
    }

    private Turn tell(List<Scope> scopes) {
        return new Message(Performative.INFORM, new Linking(!scopes.isEmpty()), List.of(), scopes).then(this::hear);
    }

    private Turn hear(Inbox inbox) {
        if (!inbox.any(Linking.class, Linking::getNews)) {
            return afterwards.get();
        }
        for (int peer : roster.peers().toList()) {
            for (Scope scope : inbox.messages().get(peer).scopes()) {
                Region region = Region.of(scope.getSymbol(), scope.getArguments());
                Agents members = Agents.of(scope.getMembers());
                if (scope.getValues() == null) {
                    sharing.join(new SharedPatterns.Link(region, members));
                } else {
                    sharing.accept(new SharedPatterns.Rule(peer, region, Set.copyOf(scope.getValues()), members));
                }
            }
        }
        return tell(sharing.takeNewLinks().stream()
                .map(link -> scope(link.region(), link.members(), null))
                .toList());
    }

    private static Scope scope(Region region, Agents members, @Nullable List<String> values) {
        List<List<String>> arguments =
                region.arguments().stream().<List<String>>map(List::copyOf).toList();
        return new Scope(region.symbol(), arguments, members.toList(), values);
    }
}

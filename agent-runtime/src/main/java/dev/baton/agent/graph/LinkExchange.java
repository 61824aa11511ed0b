package dev.baton.agent.graph;

import dev.baton.agent.message.LinkingMessage;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Region;
import dev.baton.agent.sharing.SharedPatterns;
import dev.baton.agent.sharing.Visibility;
import dev.baton.schema.Scope;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each agent tells its sharing rules to those they name; then links spread among their members until none is new. */
record LinkExchange(SharedPatterns sharing, Visibility visibility) {
    /** Ends with the visibility settled. */
    Turn<Visibility> run() {
        return tell(sharing.ownRules().stream()
                .map(rule -> scope(rule.region(), rule.audience(), List.copyOf(rule.values())))
                .toList());
    }

    private Turn<Visibility> tell(List<Scope> scopes) {
        return Turn.exchange(new LinkingMessage(!scopes.isEmpty(), scopes)).then(inbox -> {
            if (!inbox.any(LinkingMessage::news)) {
                return Turn.done(visibility);
            }
            for (int peer : visibility.roster().peers().toList()) {
                inbox.from(peer).scopes().forEach(scope -> hear(peer, scope));
            }
            return tell(sharing.takeNewLinks().stream()
                    .map(link -> scope(link.region(), link.members(), null))
                    .toList());
        });
    }

    private void hear(int peer, Scope scope) {
        Region region = Region.of(scope.getSymbol(), scope.getArguments());
        Agents members = Agents.of(scope.getMembers());
        if (scope.getValues() == null) {
            sharing.join(new SharedPatterns.Link(region, members));
        } else {
            sharing.accept(new SharedPatterns.Rule(peer, region, Set.copyOf(scope.getValues()), members));
        }
    }

    private static Scope scope(Region region, Agents members, @Nullable List<String> values) {
        List<List<String>> arguments =
                region.arguments().stream().<List<String>>map(List::copyOf).toList();
        return new Scope(region.symbol(), arguments, members.toList(), values);
    }
}

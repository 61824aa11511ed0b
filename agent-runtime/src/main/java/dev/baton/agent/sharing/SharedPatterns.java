package dev.baton.agent.sharing;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The paper's policy: nothing is told but what {@code :shared-data} lists. Agents that a rule joins, in either
 * direction or through others, are <em>linked</em>: they mean the same variable. Links are kept as regions, so working
 * them out costs nothing for each variable and reveals policies only, never facts.
 */
public final class SharedPatterns implements Sharing {
    /** A promise to tell {@code audience} these values of the region's variables. */
    public record Rule(int owner, Region region, Set<String> values, Agents audience) {
        private boolean covers(Variable variable, String value) {
            return region.contains(variable) && values.contains(value.equals("#false") ? Atom.TRUE : value);
        }
    }

    /** Says that {@code members}, this agent among them, have the region's variables in common. */
    public record Link(Region region, Agents members) {
        private boolean covers(Link other) {
            return members.containsAll(other.members) && region.covers(other.region);
        }
    }

    private final Role role;
    private final Roster roster;
    private final List<Rule> ownRules = new ArrayList<>();
    private final Map<String, List<Rule>> rules = new LinkedHashMap<>();
    private final Map<String, List<Link>> links = new LinkedHashMap<>();
    private final List<Link> untold = new ArrayList<>();

    public SharedPatterns(Role role, Roster roster) {
        this.role = role;
        this.roster = roster;
        for (SharingRule written : role.sharing()) {
            Region region = Region.of(written.symbol(), written.arguments());
            Rule rule = new Rule(roster.self(), region, new TreeSet<>(written.values()), audienceOf(written));
            if (!region.isEmpty()
                    && !role.derivedSymbols().contains(region.symbol())
                    && !rule.audience().isEmpty()) {
                ownRules.add(rule);
                rulesFor(region.symbol()).add(rule);
            }
        }
    }

    public List<Rule> ownRules() {
        return ownRules;
    }

    /** Takes up a peer's rule, which links the two if this agent has such a symbol. */
    public void accept(Rule rule) {
        Symbol symbol = role.symbols().get(rule.region().symbol());
        if (symbol != null
                && !role.derivedSymbols().contains(rule.region().symbol())
                && symbol.arity() == rule.region().arguments().size()) {
            rulesFor(rule.region().symbol()).add(rule);
            join(new Link(rule.region(), Agents.of(List.of(rule.owner(), roster.self()))));
        }
    }

    /** Records a link, and those that follow where it overlaps a known one. */
    public void join(Link link) {
        List<Link> known = linksFor(link.region().symbol());
        if (link.region().isEmpty() || known.stream().anyMatch(other -> other.covers(link))) {
            return;
        }
        known.removeIf(link::covers);
        List<Link> overlapping = List.copyOf(known);
        known.add(link);
        untold.add(link);
        for (Link other : overlapping) {
            join(new Link(
                    link.region().intersection(other.region()), link.members().union(other.members())));
        }
    }

    /** The links that are new since the last call and still stand. */
    public List<Link> takeNewLinks() {
        List<Link> fresh = untold.stream()
                .filter(link -> linksFor(link.region().symbol()).contains(link))
                .toList();
        untold.clear();
        return fresh;
    }

    @Override
    public Agents linkedTo(Variable variable) {
        Agents linked = Agents.NONE;
        for (Link link : linksFor(variable.symbol())) {
            if (link.region().contains(variable)) {
                linked = linked.union(link.members());
            }
        }
        return linked.without(roster.self());
    }

    @Override
    public Agents audienceOf(Variable variable, String value) {
        Agents audience = Agents.NONE;
        for (Rule rule : rulesFor(variable.symbol())) {
            if (rule.owner() == roster.self() && rule.covers(variable, value)) {
                audience = audience.union(rule.audience());
            }
        }
        return audience.intersection(linkedTo(variable));
    }

    @Override
    public boolean wouldTell(int peer, Variable variable, String value) {
        return rulesFor(variable.symbol()).stream()
                .anyMatch(rule -> rule.owner() == peer && rule.covers(variable, value));
    }

    @Override
    public Fluent localName(Fluent heard) {
        return heard;
    }

    @Override
    public Fluent publicName(Fluent kept) {
        return kept;
    }

    private Agents audienceOf(SharingRule rule) {
        return Agents.of(roster.peers().toList().stream()
                .filter(peer -> rule.audience().isEmpty() || rule.audience().contains(roster.nameOf(peer)))
                .toList());
    }

    private List<Rule> rulesFor(String symbol) {
        return rules.computeIfAbsent(symbol, unused -> new ArrayList<>());
    }

    private List<Link> linksFor(String symbol) {
        return links.computeIfAbsent(symbol, unused -> new ArrayList<>());
    }
}

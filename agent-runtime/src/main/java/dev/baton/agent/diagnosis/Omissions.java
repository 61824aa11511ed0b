package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Judges from what the agents' {@code :init} do state how likely it is that a fact was left out by mistake. */
final class Omissions {
    /** The likeliest first. */
    enum Likelihood {
        /** The fact's reverse is stated, as with a road that leads only one way. */
        ONE_WAY,
        /** Its subject has no fact of this kind, though others do, or though no action gives one. */
        GAP,
        /** It would be one more of a kind that no action changes. */
        ONE_MORE,
        /** It goes against a stated value, or is of a kind that actions make. */
        UNLIKELY
    }

    /** The stated facts of one symbol. A fact's key is all its terms but the last. */
    private record Stated(Set<List<String>> facts, Set<List<String>> keys, Set<String> subjects) {
        boolean hasOneValueForEachKey() {
            return facts.size() > 1 && facts.size() == keys.size();
        }
    }

    private final List<AgentView> views;
    private final Set<String> changing;
    private final Map<String, Stated> bySymbol = new HashMap<>();

    /** @param changing the symbols that some action is known to change */
    Omissions(List<AgentView> views, Set<String> changing) {
        this.views = views;
        this.changing = changing;
    }

    Likelihood of(Formula.Literal fact) {
        Atom atom = fact.atom();
        boolean rigid = !changing.contains(atom.symbol());
        Stated stated = bySymbol.computeIfAbsent(atom.symbol(), this::stated);
        List<String> terms = terms(atom);
        if (!fact.positive()) {
            return stated.facts().contains(terms) ? Likelihood.UNLIKELY : Likelihood.ONE_MORE;
        } else if (terms.size() == 2 && rigid && stated.facts().contains(List.of(terms.get(1), terms.get(0)))) {
            return Likelihood.ONE_WAY;
        } else if (!atom.isBoolean() || (terms.size() > 1 && stated.hasOneValueForEachKey())) {
            return stated.keys().contains(key(terms)) ? Likelihood.UNLIKELY : Likelihood.GAP;
        } else if (stated.facts().isEmpty()) {
            return rigid ? Likelihood.GAP : Likelihood.UNLIKELY;
        } else if (!terms.isEmpty() && !stated.subjects().contains(terms.get(0))) {
            return Likelihood.GAP;
        }
        return rigid ? Likelihood.ONE_MORE : Likelihood.UNLIKELY;
    }

    private Stated stated(String symbol) {
        Set<List<String>> facts = views.stream()
                .flatMap(view -> view.role().init().stream())
                .filter(fact -> fact.positive() && fact.atom().symbol().equals(symbol))
                .map(fact -> terms(fact.atom()))
                .collect(Collectors.toSet());
        return new Stated(
                facts,
                facts.stream().map(Omissions::key).collect(Collectors.toSet()),
                facts.stream().flatMap(terms -> terms.stream().limit(1)).collect(Collectors.toSet()));
    }

    private static List<String> terms(Atom atom) {
        return atom.isBoolean() ? atom.arguments() : atom.terms().toList();
    }

    private static List<String> key(List<String> terms) {
        return terms.subList(0, Math.max(0, terms.size() - 1));
    }
}

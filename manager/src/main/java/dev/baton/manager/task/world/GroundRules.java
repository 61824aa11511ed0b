package dev.baton.manager.task.world;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Derivation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One role's derived predicates. The rules for a fact are ground when it is first asked for. */
public final class GroundRules {
    private final Map<String, List<Derivation>> bySymbol;
    private final Instantiator instantiator;
    private final Map<Atom, GroundCondition> bodies = new HashMap<>();
    private final Map<Atom, Set<WorldVariable>> foundations = new HashMap<>();

    GroundRules(Instantiator instantiator, List<Derivation> rules) {
        this.instantiator = instantiator;
        bySymbol =
                rules.stream().collect(Collectors.groupingBy(rule -> rule.head().symbol()));
    }

    boolean derives(String symbol) {
        return bySymbol.containsKey(symbol);
    }

    int stratum(Atom fact) {
        return rulesFor(fact).get(0).stratum();
    }

    /** The condition under which one of the rules gives the fact. */
    GroundCondition body(Atom fact) {
        return bodies.computeIfAbsent(fact, unused -> instantiator.body(rulesFor(fact), fact));
    }

    /** The variables that the fact rests on, directly or through other derived facts. */
    Set<WorldVariable> foundation(Atom fact) {
        return foundations.computeIfAbsent(fact, this::findFoundation);
    }

    private Set<WorldVariable> findFoundation(Atom fact) {
        Set<WorldVariable> variables = new LinkedHashSet<>();
        Set<Atom> seen = new HashSet<>(Set.of(fact));
        Deque<Atom> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            body(pending.remove()).leaves().forEach(leaf -> {
                if (!(leaf instanceof GroundCondition.Derived derived)) {
                    leaf.variables().forEach(variables::add);
                } else if (seen.add(derived.fact())) {
                    pending.add(derived.fact());
                }
            });
        }
        return variables;
    }

    private List<Derivation> rulesFor(Atom fact) {
        return bySymbol.getOrDefault(fact.symbol(), List.of());
    }
}

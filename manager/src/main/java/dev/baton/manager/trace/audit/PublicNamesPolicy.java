package dev.baton.manager.trace.audit;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import dev.baton.manager.trace.Fact;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * MA-PDDL and plain PDDL. A fact may be told if each name in it is public in the owner's files, or is one that a peer has
 * used before. Any other is private, or an alias, or an action's. A peer's public name may be spelt like a private one
 * of the owner's; the agent may then speak of just the variables and values that it was told under it.
 */
final class PublicNamesPolicy implements SharingPolicy {
    private final Role role;
    private final Set<String> heard = new HashSet<>(Set.of(Metric.TOTAL_COST.symbol()));
    private final Set<VariablePattern> heardVariables = new HashSet<>();
    private final Set<Fact> heardFacts = new HashSet<>();

    /** @param role of an unfactored task the whole, in which whatever is private to anyone is marked so */
    PublicNamesPolicy(Role role) {
        this.role = role;
    }

    @Override
    public Optional<String> objection(Fact fact, int receiver) {
        if (heardFacts.contains(fact)
                || (!fact.hasObjectValue() && heardVariables.contains(VariablePattern.of(fact)))) {
            return Optional.empty();
        }
        if (role.derivedSymbols().contains(fact.symbol())) {
            return Optional.of("`" + fact.symbol() + "` is derived, and so is each agent's own");
        }
        Optional<Boolean> secretSymbol =
                Optional.ofNullable(role.symbols().get(fact.symbol())).map(Symbol::secret);
        return objection(fact.symbol(), secretSymbol)
                .or(() -> fact.objects().flatMap(this::objectionToObject).findFirst());
    }

    @Override
    public Optional<String> objection(SharingScope scope, int receiver) {
        return Optional.of("these files have no :shared-data to tell of");
    }

    @Override
    public boolean allows(Conjunct formula, int receiver) {
        return !GoalQuestions.spellsSecret(role, formula.key());
    }

    @Override
    public void hear(Fact fact) {
        heardFacts.add(fact);
        heardVariables.add(VariablePattern.of(fact));
        heard.add(fact.symbol());
        fact.objects().forEach(heard::add);
    }

    private Stream<String> objectionToObject(String name) {
        return objection(name, Optional.ofNullable(role.objects().get(name)).map(DeclaredObject::secret)).stream();
    }

    /** @param secret empty for a name that the files do not declare */
    private Optional<String> objection(String name, Optional<Boolean> secret) {
        if (secret.isPresent()) {
            return secret.get() ? Optional.of("`" + name + "` is private") : Optional.empty();
        }
        return heard.contains(name) ? Optional.empty() : Optional.of("`" + name + "` is no public name of the task");
    }
}

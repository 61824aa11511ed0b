package dev.baton.manager.trace.audit;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.Symbol;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.trace.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The paper's dialect. A value may be told only under the owner's {@code :shared-data}, whoever said it first. That a
 * variable has some hidden value, or exists at all, may be told to those who have it too: by the owner's rules, or by
 * the rules and links that they or others have told the agent.
 */
final class SharedDataPolicy implements SharingPolicy {
    private record InCommon(VariablePattern variables, List<Integer> peers) {}

    private final Role role;
    private final List<String> roster;
    private final List<InCommon> heard = new ArrayList<>();

    SharedDataPolicy(Role role, List<String> roster) {
        this.role = role;
        this.roster = roster.stream().map(Word::fold).toList();
    }

    @Override
    public Optional<String> objection(Fact fact, int receiver) {
        String value = fact.value();
        if (value == null || fact.isWhole()) {
            return objectionToNaming(VariablePattern.of(fact), receiver);
        }
        return objectionToTelling(
                VariablePattern.of(fact),
                List.of(value.equals(Fact.FALSE) || fact.isTrend() ? Fact.TRUE : value),
                receiver);
    }

    @Override
    public Optional<String> objection(SharingScope scope, int receiver) {
        return scope.values().isPresent()
                ? objectionToTelling(scope.variables(), scope.values().get(), receiver)
                : objectionToNaming(scope.variables(), receiver);
    }

    @Override
    public boolean allows(Conjunct formula, int receiver) {
        return Formulas.atoms(formula.formula())
                .map(atom -> new Fact(atom.symbol(), atom.arguments(), atom.value(), false))
                .allMatch(fact -> objection(fact, receiver).isEmpty());
    }

    @Override
    public void hear(SharingScope scope, int sender) {
        Symbol own = role.symbols().get(scope.variables().symbol());
        if (own != null
                && !role.derivedSymbols().contains(scope.variables().symbol())
                && own.arity() == scope.variables().arguments().size()) {
            // A rule joins its owner with each of its audience, and not those with one another.
            heard.add(new InCommon(scope.variables(), scope.values().isPresent() ? List.of(sender) : scope.members()));
        }
    }

    private Optional<String> objectionToTelling(VariablePattern variables, List<String> values, int receiver) {
        return rulesOn(variables, receiver).anyMatch(rule -> rule.values().containsAll(values))
                ? Optional.empty()
                : Optional.of("no entry of " + role.agent() + "'s :shared-data allows that");
    }

    private Optional<String> objectionToNaming(VariablePattern variables, int receiver) {
        boolean inCommon = rulesOn(variables, receiver).findAny().isPresent()
                || heard.stream()
                        .anyMatch(link -> link.peers().contains(receiver)
                                && link.variables().covers(variables));
        return inCommon ? Optional.empty() : Optional.of("no sharing gives them that variable in common");
    }

    private Stream<SharingRule> rulesOn(VariablePattern variables, int receiver) {
        return role.sharing().stream()
                .filter(rule -> !role.derivedSymbols().contains(rule.symbol()))
                .filter(rule -> new VariablePattern(rule.symbol(), rule.arguments()).covers(variables))
                .filter(rule -> rule.audience().isEmpty() || rule.audience().contains(roster.get(receiver)));
    }
}

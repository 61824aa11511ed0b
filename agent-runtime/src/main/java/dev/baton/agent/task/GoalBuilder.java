package dev.baton.agent.task;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.Role;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Measures.PricedGoal;
import dev.baton.agent.task.lifted.Condition;
import dev.baton.agent.task.lifted.SchemaCompiler;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Grounds the formulas that a plan is judged by. */
final class GoalBuilder {
    private final BuildContext context;
    private final Role role;
    private final Vocabulary vocabulary;
    private final Map<String, Set<String>> changing = new HashMap<>();

    GoalBuilder(BuildContext context) {
        this.context = context;
        this.role = context.role();
        this.vocabulary = context.vocabulary();
    }

    Goal goal(Formula formula) {
        context.cancellation().check();
        SchemaCompiler compiler = context.compiler();
        Condition condition = compiler.compile(formula);
        int[] binding = compiler.emptyBinding();
        List<int[]> options = context.normalForm().ofRequirement(condition, binding, ":goal");
        int literal = condition instanceof Condition.Literal only
                ? only.pattern().ground(binding, vocabulary)
                : Goal.COMPOUND;
        boolean mayHoldUnseen = literal == Goal.COMPOUND
                && context.normalForm().ofTrigger(condition, binding, ":goal").stream()
                        .anyMatch(option -> Ints.any(
                                option,
                                fluent -> context.reachability().isPartlyHidden(vocabulary.variableOf(fluent))));
        return new Goal(context.notation().of(formula), literal, options, judgeOf(formula), mayHoldUnseen);
    }

    PricedGoal preference(Preference preference) {
        Conjunct conjunct = new Conjunct(role, preference.formula());
        double price = role.extensions()
                .metric()
                .map(metric -> metric.violations()
                                .getOrDefault(preference.name(), BigDecimal.ZERO)
                                .doubleValue()
                        * (metric.maximize() ? -1 : 1))
                .orElse(0.0);
        long key = PreferenceKeys.of(role, preference);
        boolean counted = !PreferenceKeys.isPublic(conjunct, context.visibility())
                || !context.groundwork().countedByPeers().contains(key);
        return new PricedGoal(goal(preference.formula()), preference.name(), price, key, counted);
    }

    private int judgeOf(Formula goal) {
        Roster roster = context.visibility().roster();
        List<Atom> secrets = role.secretAtomsOf(goal);
        int[] named = IntStream.range(0, roster.size())
                .filter(agent ->
                        secrets.stream().anyMatch(atom -> atom.arguments().contains(roster.nameOf(agent))))
                .toArray();
        if (Ints.contains(named, roster.self())) {
            return roster.self();
        }
        boolean onlyPeers = named.length == 1
                && secrets.stream().noneMatch(atom -> canChange(atom.symbol(), roster.nameOf(named[0])));
        return onlyPeers ? named[0] : Goal.ANYONE;
    }

    private boolean canChange(String symbol, String argument) {
        return changing.computeIfAbsent(symbol, this::argumentsThatChange).contains(argument);
    }

    private Set<String> argumentsThatChange(String symbol) {
        return IntStream.concat(context.variables().dynamic().stream(), context.numbers().tracked().stream())
                .mapToObj(vocabulary::variableName)
                .filter(variable -> variable.symbol().equals(symbol))
                .flatMap(variable -> variable.arguments().stream())
                .collect(Collectors.toSet());
    }
}

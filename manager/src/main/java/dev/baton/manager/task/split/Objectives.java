package dev.baton.manager.task.split;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.FactPattern;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.reader.GoalConjuncts;
import dev.baton.agent.language.reader.ParsedRole;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Deals out what an unfactored task asks of a plan: its goals, constraints, preferences and metric. */
final class Objectives {
    private final ParsedRole whole;
    private final SecretOwners secrets;
    private final Set<String> agents;
    private final List<Owned<Formula>> goals = new ArrayList<>();
    private final List<Owned<Constraint>> constraints = new ArrayList<>();
    private final List<Owned<Preference>> preferences = new ArrayList<>();

    /** Something, and the one agent that may see it, unless all may. */
    private record Owned<T>(T value, Optional<String> owner) {}

    /** Reports what no one agent may see. */
    Objectives(ParsedRole whole, Node metricPlace, SecretOwners secrets, Set<String> agents, Diagnostics diagnostics) {
        this.whole = whole;
        this.secrets = secrets;
        this.agents = agents;
        for (GoalConjuncts.Stated goal : whole.goals().stated()) {
            diagnostics.attempt(() -> GoalExpansion.conjuncts(goal.formula())
                    .forEach(conjunct -> goals.add(new Owned<>(conjunct, owner(conjunct, "goal", goal.source())))));
        }
        whole.goals().constraints().forEach(stated -> diagnostics.attempt(() -> add(stated.value(), stated.source())));
        whole.goals().preferences().forEach(stated -> diagnostics.attempt(() -> add(stated.value(), stated.source())));
        whole.role().extensions().metric().stream()
                .flatMap(metric -> metric.fluents().keySet().stream())
                .forEach(fluent -> diagnostics.attempt(() -> owner(secrets.owners(fluent), "metric", metricPlace)));
        whole.factors().forEach(factor -> diagnostics.attempt(() -> requireSecretKept(factor)));
    }

    List<Formula> goals(String agent) {
        return seenBy(agent, goals);
    }

    List<Constraint> constraints(String agent) {
        return seenBy(agent, constraints);
    }

    List<Preference> preferences(String agent) {
        return seenBy(agent, preferences);
    }

    Optional<Metric> metric(String agent) {
        return whole.role().extensions().metric().map(metric -> termsSeenBy(agent, metric));
    }

    private Metric termsSeenBy(String agent, Metric metric) {
        Map<Atom, BigDecimal> fluents = new LinkedHashMap<>(metric.fluents());
        fluents.keySet().removeIf(fluent -> !secrets.maySee(agent, fluent));
        Map<String, BigDecimal> violations = new LinkedHashMap<>(metric.violations());
        violations
                .keySet()
                .retainAll(preferences(agent).stream().map(Preference::name).collect(Collectors.toSet()));
        return new Metric(metric.maximize(), metric.constant(), metric.time(), fluents, violations);
    }

    /** The conjuncts under {@code always} can be kept one by one. Those under {@code within} must hold at one time. */
    private void add(Constraint constraint, Node place) {
        Formula formula = GoalExpansion.of(constraint.formula());
        List<Constraint> parts = constraint instanceof Constraint.Within within
                ? List.of(new Constraint.Within(within.deadline(), formula))
                : Formulas.conjuncts(formula).stream()
                        .<Constraint>map(Constraint.Always::new)
                        .toList();
        parts.forEach(part -> constraints.add(new Owned<>(part, owner(part.formula(), "constraint", place))));
    }

    private void add(Preference preference, Node place) {
        Formula formula = GoalExpansion.of(preference.formula());
        preferences.add(new Owned<>(new Preference(preference.name(), formula), owner(formula, "preference", place)));
    }

    /** Each agent that gets a term of the metric could read a private factor off it. */
    private void requireSecretKept(ParsedRole.Factor factor) {
        for (String agent : agents) {
            if (!secrets.maySee(agent, factor.number()) && hasTerms(termsSeenBy(agent, factor.scaled()))) {
                throw factor.place()
                        .error("this metric cannot be split among the agents: the private number `"
                                + factor.number().symbol() + "` is a factor of a term that `" + agent
                                + "` sees; make that number public, or write its value here");
            }
        }
    }

    private static boolean hasTerms(Metric metric) {
        return metric.constant().signum() != 0
                || metric.time().signum() != 0
                || !metric.fluents().isEmpty()
                || !metric.violations().isEmpty();
    }

    private Optional<String> owner(Formula formula, String kind, Node place) {
        Stream<FactPattern> facts = FactPattern.in(formula, List.of());
        Set<String> owners =
                new TreeSet<>(new NeededRules(whole.role().extensions().derivations(), secrets, facts).owners());
        Formulas.atoms(formula).forEach(atom -> owners.addAll(secrets.owners(atom)));
        return owner(owners, kind, place);
    }

    private Optional<String> owner(Set<String> owners, String kind, Node place) {
        if (owners.size() > 1 || !agents.containsAll(owners)) {
            throw place.error("no one agent may see all of this " + kind + ", which needs what is private to `"
                    + String.join("` and to `", owners) + "`; make those facts and objects public");
        }
        return owners.stream().findFirst();
    }

    private static <T> List<T> seenBy(String agent, List<Owned<T>> all) {
        return all.stream()
                .filter(owned -> owned.owner().map(agent::equals).orElse(true))
                .map(Owned::value)
                .toList();
    }
}

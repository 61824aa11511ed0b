package dev.baton.manager.task.check;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.FactPattern;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Update;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that the agents agree on the numbers that they have in common, and that what they read can have a value. */
final class NumberChecks {
    private final TaskWorld world;
    private final List<Role> roles;

    NumberChecks(TaskWorld world) {
        this.world = world;
        this.roles = world.roles();
    }

    /** One fault for each number in common that has two initial values. */
    Collection<String> disagreements() {
        Map<WorldVariable, Role> firstSayers = new HashMap<>();
        Map<WorldVariable, String> faults = new LinkedHashMap<>();
        for (int index = 0; index < roles.size(); index++) {
            Role role = roles.get(index);
            for (Map.Entry<Atom, BigDecimal> stated : role.numbers().entrySet()) {
                if (role.keepsSecret(stated.getKey())) {
                    continue;
                }
                WorldVariable number = world.variable(index, stated.getKey());
                Role first = firstSayers.computeIfAbsent(number, unused -> role);
                BigDecimal earlier = Objects.requireNonNull(first.numbers().get(stated.getKey()));
                if (earlier.compareTo(stated.getValue()) != 0) {
                    faults.putIfAbsent(
                            number,
                            first.agent() + " and " + role.agent() + " disagree about "
                                    + new FormulaText(first).atom(stated.getKey()) + " in the initial state: "
                                    + first.agent() + " says " + earlier.toPlainString() + ", and " + role.agent()
                                    + " says " + stated.getValue().toPlainString());
                }
            }
        }
        return faults.values();
    }

    /** One warning for each agent and function that it reads where no one gives it a value. */
    List<String> neverDefined(boolean openWorld) {
        List<Map<String, List<FactPattern>>> defined = roles.stream()
                .map(role -> role.definedNumbers()
                        .collect(Collectors.groupingBy(number -> number.atom().symbol())))
                .toList();
        List<String> warnings = new ArrayList<>();
        for (Role role : roles) {
            Set<String> settled = new HashSet<>(Set.of(Metric.TOTAL_COST.symbol()));
            read(role).forEach(number -> {
                String symbol = number.atom().symbol();
                boolean hasValue = IntStream.range(0, roles.size())
                        .filter(peer -> mayLearn(role, roles.get(peer), symbol, openWorld))
                        .anyMatch(peer -> defined.get(peer).getOrDefault(symbol, List.of()).stream()
                                .anyMatch(number::overlaps));
                if (!hasValue && settled.add(symbol)) {
                    warnings.add(undefined(role, number.atom()));
                }
            });
        }
        return warnings;
    }

    private String undefined(Role role, Atom number) {
        String text = new FormulaText(role).atom(number);
        return "warning: " + text + " never has a value" + (roles.size() > 1 ? " for " + role.agent() : "")
                + ", so no comparison with it holds, and no step that needs it can be taken; add (= " + text
                + " NUMBER) to :init";
    }

    private static boolean mayLearn(Role role, Role peer, String symbol, boolean openWorld) {
        if (role.agent().equals(peer.agent())) {
            return true;
        }
        return openWorld
                ? peer.sharing().stream().anyMatch(rule -> rule.symbol().equals(symbol) && rule.reaches(role.agent()))
                : !role.keepsSecret(symbol) && !peer.keepsSecret(symbol);
    }

    /** The numbers whose values a role needs. A missing action cost counts as 0, so it is not among them. */
    private static Stream<FactPattern> read(Role role) {
        Stream<FactPattern> inActions = role.actions().stream().flatMap(NumberChecks::read);
        Stream<FactPattern> inRules = role.extensions().derivations().stream()
                .flatMap(rule -> FactPattern.in(rule.body(), rule.parameters()));
        Stream<FactPattern> inGoals = Stream.of(
                        role.goals().stream(),
                        role.privateGoals().stream(),
                        role.extensions().constraints().stream().map(Constraint::formula),
                        role.extensions().preferences().stream().map(Preference::formula))
                .flatMap(formulas -> formulas)
                .flatMap(formula -> FactPattern.in(formula, List.of()));
        Stream<FactPattern> inMetric = role.extensions().metric().stream()
                .flatMap(metric -> metric.fluents().keySet().stream())
                .map(fluent -> new FactPattern(fluent, List.of()));
        return Stream.of(inActions, inRules, inGoals, inMetric)
                .flatMap(patterns -> patterns)
                .filter(pattern -> role.isNumber(pattern.atom().symbol()))
                .filter(pattern -> pattern.atom().arguments().stream()
                        .noneMatch(term -> pattern.range(term).isEmpty()));
    }

    private static Stream<FactPattern> read(Action action) {
        if (action.parameters().stream()
                .anyMatch(parameter -> parameter.objects().isEmpty())) {
            return Stream.empty();
        }
        List<Parameter> variables = Stream.concat(
                        action.parameters().stream(),
                        action.allEffects().flatMap(effect -> effect.variables().stream()))
                .toList();
        Stream<Atom> durations = action.span().stream()
                .flatMap(span -> span.duration().stream())
                .flatMap(bound -> bound.amount().atoms());
        Stream<Atom> updates = action.allEffects()
                .flatMap(effect -> effect.updates().stream())
                .flatMap(update -> Stream.concat(
                        Stream.of(update.target()).filter(target -> update.kind() != Update.Kind.ASSIGN),
                        update.amount().atoms()));
        return Stream.concat(
                action.allConditions().flatMap(condition -> FactPattern.in(condition, variables)),
                Stream.concat(durations, updates).map(atom -> new FactPattern(atom, variables)));
    }
}

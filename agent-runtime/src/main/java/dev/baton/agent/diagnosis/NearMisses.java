package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Substitution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the instances of an agent's actions that come nearest to applying. Grounding never makes these, so they are
 * searched for: by branch and bound over the parameters, within a count of tries.
 */
final class NearMisses {
    private static final int KEPT = 6;
    private static final int TRIES_FOR_ONE_ACTION = 30_000;

    /** A conjunct of a precondition, with the parameters that it names. */
    private record Need(Formula formula, Set<String> parameters, long weight) {}

    /** Some of the parameters filled, and what is missing so far. */
    private record Partial(Map<String, String> binding, List<Formula> missing, long distance) {}

    private final AgentView view;
    private final Set<String> changing;
    private final Map<String, Boolean> identities = new HashMap<>();
    private long tries;
    private boolean thorough = true;

    /** @param changing the symbols that some action is known to change */
    NearMisses(AgentView view, Set<String> changing) {
        this.view = view;
        this.changing = changing;
    }

    /** The work done so far. */
    long tries() {
        return tries;
    }

    /** Whether the latest search ran to its end. */
    boolean wasThorough() {
        return thorough;
    }

    /** The nearest first. */
    List<NearMiss> of(Action action) {
        return new Search(action, action.parameters(), Requirements.of(action)).run();
    }

    /** Those that would bring about a ground literal, the nearest first for each effect. */
    List<NearMiss> giving(Formula.Literal wanted) {
        List<NearMiss> found = new ArrayList<>();
        for (Action action : view.role().actions()) {
            action.effects().forEach(effect -> found.addAll(giving(wanted, action, effect, List.of())));
            action.span().stream()
                    .flatMap(span -> span.endEffects().stream())
                    .forEach(late -> found.addAll(
                            giving(wanted, action, late.effect(), Formulas.conjuncts(late.startCondition()))));
        }
        for (Derivation rule : view.role().extensions().derivations()) {
            Action nameless = new Action("", List.of(), rule.body(), List.of(), Optional.empty());
            match(new Formula.Literal(rule.head(), true), wanted)
                    .ifPresent(match -> found.addAll(new Search(
                                    nameless,
                                    rule.parameters(),
                                    Stream.concat(match.stream(), Requirements.of(nameless).stream())
                                            .toList())
                            .run()));
        }
        return found;
    }

    private List<NearMiss> giving(Formula.Literal wanted, Action action, Effect effect, List<Formula> atStart) {
        List<Parameter> parameters = Stream.concat(action.parameters().stream(), effect.variables().stream())
                .toList();
        return effect.literals().stream()
                .flatMap(given -> match(given, wanted).stream())
                .map(match -> Stream.of(match, Requirements.of(action), atStart, Formulas.conjuncts(effect.condition()))
                        .flatMap(List::stream)
                        .toList())
                .flatMap(conditions -> new Search(action, parameters, conditions).run().stream())
                .toList();
    }

    /** What must be equal, or differ, for an effect to bring about the literal. */
    private static Optional<List<Formula>> match(Formula.Literal given, Formula.Literal wanted) {
        Atom effect = given.atom();
        Atom atom = wanted.atom();
        boolean otherValue = given.positive() && !wanted.positive() && !atom.isBoolean();
        if (!effect.symbol().equals(atom.symbol())
                || effect.arguments().size() != atom.arguments().size()
                || (given.positive() != wanted.positive() && !otherValue)) {
            return Optional.empty();
        }
        List<Formula> match = new ArrayList<>();
        for (int i = 0; i < atom.arguments().size(); i++) {
            match.add(new Formula.Equality(
                    effect.arguments().get(i), atom.arguments().get(i), true));
        }
        match.add(new Formula.Equality(effect.value(), atom.value(), !otherValue));
        return Optional.of(match);
    }

    private long weightOf(Formula condition) {
        List<String> symbols = Formulas.parts(condition)
                .flatMap(part -> part instanceof Formula.Literal literal
                        ? Stream.of(literal.atom().symbol())
                        : Stream.empty())
                .toList();
        if (symbols.stream().anyMatch(changing::contains)
                || Formulas.parts(condition).anyMatch(Formula.Comparison.class::isInstance)) {
            return NearMiss.CHANGEABLE;
        }
        boolean identity = symbols.size() == 1
                && identities.computeIfAbsent(symbols.get(0), symbol -> AgentView.isIdentity(view.role(), symbol));
        return identity ? NearMiss.IDENTITY : NearMiss.RIGID;
    }

    private static Stream<String> termsOf(Formula part) {
        if (part instanceof Formula.Equality equality) {
            return Stream.of(equality.left(), equality.right());
        }
        return part instanceof Formula.Literal || part instanceof Formula.Comparison
                ? Formulas.atoms(part).flatMap(Atom::terms)
                : Stream.empty();
    }

    private final class Search {
        private final Action action;
        private final List<Parameter> order = new ArrayList<>();
        /** For each number of filled parameters, the needs that can then first be judged. */
        private final List<List<Need>> due = new ArrayList<>();

        private final List<Partial> best = new ArrayList<>();
        private final Set<String> named;
        private final long lastTry = tries + TRIES_FOR_ONE_ACTION;

        Search(Action action, List<Parameter> parameters, List<Formula> conditions) {
            this.action = action;
            Set<String> names = parameters.stream().map(Parameter::name).collect(Collectors.toSet());
            List<Need> open = new ArrayList<>();
            for (Formula condition : conditions) {
                Set<String> own = Formulas.parts(condition)
                        .flatMap(NearMisses::termsOf)
                        .filter(names::contains)
                        .collect(Collectors.toSet());
                open.add(new Need(condition, own, weightOf(condition)));
            }
            named = open.stream().flatMap(need -> need.parameters().stream()).collect(Collectors.toSet());
            schedule(new ArrayList<>(parameters), open);
        }

        List<NearMiss> run() {
            thorough = true;
            judge(new Partial(Map.of(), List.of(), 0), Map.of()).ifPresent(this::extend);
            return best.stream()
                    .map(found -> new NearMiss(view, call(found.binding()), found.missing(), found.distance()))
                    .toList();
        }

        /** Takes next the parameter that lets most be judged, so that bad choices show early. */
        private void schedule(List<Parameter> left, List<Need> open) {
            due.add(judgeable(open, ""));
            while (!left.isEmpty()) {
                open.removeAll(due.get(order.size()));
                Parameter next = left.stream()
                        .max(Comparator.comparingInt(
                                parameter -> judgeable(open, parameter.name()).size()))
                        .orElseThrow();
                due.add(judgeable(open, next.name()));
                left.remove(next);
                order.add(next);
            }
        }

        private List<Need> judgeable(List<Need> needs, String next) {
            List<String> filled = Stream.concat(order.stream().map(Parameter::name), Stream.of(next))
                    .toList();
            return needs.stream()
                    .filter(need -> filled.containsAll(need.parameters()))
                    .toList();
        }

        private void extend(Partial partial) {
            if (best.size() == KEPT && partial.distance() >= best.get(KEPT - 1).distance()) {
                return;
            }
            if (partial.binding().size() == order.size()) {
                best.add(partial);
                best.sort(Comparator.comparingLong(Partial::distance));
                best.subList(Math.min(KEPT, best.size()), best.size()).clear();
            } else if (tries > lastTry) {
                thorough = false;
            } else {
                choices(partial).forEach(this::extend);
            }
        }

        private List<Partial> choices(Partial partial) {
            Parameter next = order.get(partial.binding().size());
            List<Partial> choices = new ArrayList<>();
            for (String object : next.objects()) {
                Map<String, String> binding = new HashMap<>(partial.binding());
                binding.put(next.name(), object);
                judge(partial, binding).ifPresent(choices::add);
                if (!named.contains(next.name())) {
                    break;
                }
            }
            choices.sort(Comparator.comparingLong(Partial::distance));
            return choices;
        }

        /** Empty where an equality rules the binding out. */
        private Optional<Partial> judge(Partial before, Map<String, String> binding) {
            tries++;
            List<Formula> missing = new ArrayList<>(before.missing());
            long distance = before.distance();
            for (Need need : due.get(binding.size())) {
                Formula ground = Substitution.apply(need.formula(), binding);
                if (!view.reaches(ground)) {
                    if (ground instanceof Formula.Equality) {
                        return Optional.empty();
                    }
                    missing.add(ground);
                    distance += need.weight();
                }
            }
            return Optional.of(new Partial(binding, missing, distance));
        }

        private String call(Map<String, String> binding) {
            Stream<String> arguments = action.parameters().stream()
                    .map(parameter -> binding.get(parameter.name()))
                    .map(object -> Optional.ofNullable(view.role().objects().get(object))
                            .map(DeclaredObject::spelling)
                            .orElse(object));
            return Stream.concat(Stream.of(action.name()), arguments).collect(Collectors.joining(" "));
        }
    }
}

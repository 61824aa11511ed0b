package dev.baton.manager.task.world;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.Update;
import dev.baton.manager.task.world.GroundAction.GroundEffect;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns one role's formulas and actions into statements about the world. Static facts are settled on the way. */
public record Instantiator(TaskWorld world, int index) {
    /** The conjuncts of some goals, without those that always hold. */
    public List<Requirement> goals(List<Formula> goals) {
        return requirements(new Formula.And(goals), Map.of());
    }

    /** A formula without free variables, as a whole. */
    public Requirement requirement(Formula formula) {
        return new Requirement(condition(formula, Map.of()), formula, new FormulaText(role()));
    }

    /** The conjuncts of some goals that are single fluents, static ones too. */
    public Stream<Fluent> plainFluents(List<Formula> goals) {
        return conjuncts(new Formula.And(goals), Map.of())
                .filter(conjunct -> conjunct.source() instanceof Formula.Literal)
                .map(conjunct -> fluent(
                        (Formula.Literal) conjunct.source(), conjunct.notation().binding()));
    }

    /**
     * Grounds an action.
     *
     * @param arguments one for each of its parameters, in lower case
     * @param duration what its effects mean by {@code ?duration}
     */
    public GroundAction action(Action action, List<String> arguments, BigDecimal duration) {
        Map<String, String> binding = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            binding.put(action.parameters().get(i).name(), arguments.get(i));
        }
        List<GroundEffect> effects = action.effects().stream()
                .flatMap(effect ->
                        bindings(effect.variables(), binding).flatMap(inner -> effect(effect, inner, duration)))
                .toList();
        return new GroundAction(
                role(),
                requirements(action.precondition(), binding),
                effects,
                action.span().map(span -> span(span, binding, duration)));
    }

    public Role role() {
        return world.roles().get(index);
    }

    /** The condition under which one of some rules gives a ground fact. */
    GroundCondition body(List<Derivation> rules, Atom fact) {
        return join(false, rules.stream().flatMap(rule -> {
            List<Parameter> narrowed = rule.parameters().stream()
                    .map(parameter -> narrowed(parameter, rule.head(), fact))
                    .toList();
            return bindings(narrowed, Map.of())
                    .filter(binding -> ground(rule.head(), binding).equals(fact))
                    .map(binding -> condition(rule.body(), binding));
        }));
    }

    private static Parameter narrowed(Parameter parameter, Atom head, Atom fact) {
        int place = head.arguments().indexOf(parameter.name());
        return place < 0
                ? parameter
                : new Parameter(
                        parameter.name(),
                        parameter.objects().stream()
                                .filter(fact.arguments().get(place)::equals)
                                .toList());
    }

    private GroundSpan span(Span span, Map<String, String> binding, BigDecimal duration) {
        List<GroundSpan.Bound> bounds = span.duration().stream()
                .map(bound -> new GroundSpan.Bound(bound.relation(), expression(bound.amount(), binding, duration)))
                .toList();
        List<GroundSpan.EndEffect> effects = span.endEffects().stream()
                .flatMap(late -> bindings(late.effect().variables(), binding)
                        .flatMap(inner -> effect(late.effect(), inner, duration)
                                .map(effect ->
                                        new GroundSpan.EndEffect(condition(late.startCondition(), inner), effect))))
                .toList();
        return new GroundSpan(
                bounds, requirements(span.invariant(), binding), requirements(span.endCondition(), binding), effects);
    }

    private Stream<GroundEffect> effect(Effect effect, Map<String, String> binding, BigDecimal duration) {
        GroundCondition condition = condition(effect.condition(), binding);
        if (condition.equals(GroundCondition.NEVER)) {
            return Stream.empty();
        }
        List<Fluent> fluents = effect.literals().stream()
                .map(literal -> fluent(literal, binding))
                .toList();
        BigDecimal cost = effect.fixedCost();
        List<Atom> unvalued = new ArrayList<>();
        List<GroundExpression> charges = new ArrayList<>();
        for (Atom function : effect.costFunctions()) {
            Atom ground = ground(function, binding);
            Optional<BigDecimal> value = world.number(index, ground);
            if (!world.isClassical() && !world.isStatic(world.variable(index, ground))) {
                charges.add(new GroundExpression.Value(world.variable(index, ground), true));
            } else if (value.isPresent()) {
                cost = cost.add(value.get());
            } else {
                unvalued.add(ground);
            }
        }
        if (world.isClassical()) {
            return Stream.of(new GroundEffect(condition, fluents, cost, unvalued, List.of()));
        }
        if (cost.signum() != 0) {
            charges.add(new GroundExpression.Constant(cost));
        }
        Stream<GroundUpdate> updates = Stream.concat(
                effect.updates().stream()
                        .map(update -> new GroundUpdate(
                                update.kind(),
                                variable(update.target(), binding),
                                expression(update.amount(), binding, duration))),
                charges.stream()
                        .map(charge ->
                                new GroundUpdate(Update.Kind.INCREASE, variable(Metric.TOTAL_COST, binding), charge)));
        return Stream.of(new GroundEffect(condition, fluents, BigDecimal.ZERO, unvalued, updates.toList()));
    }

    private GroundExpression expression(Expression expression, Map<String, String> binding, BigDecimal duration) {
        if (expression instanceof Expression.Operation operation) {
            return new GroundExpression.Operation(
                    operation.arithmetic(),
                    expression(operation.left(), binding, duration),
                    expression(operation.right(), binding, duration));
        } else if (expression instanceof Expression.Value value) {
            return new GroundExpression.Value(variable(value.atom(), binding), false);
        }
        return new GroundExpression.Constant(
                expression instanceof Expression.Constant constant ? constant.number() : duration);
    }

    private WorldVariable variable(Atom atom, Map<String, String> binding) {
        return world.variable(index, ground(atom, binding));
    }

    private List<Requirement> requirements(Formula formula, Map<String, String> binding) {
        return conjuncts(formula, binding)
                .filter(conjunct -> !conjunct.condition().equals(GroundCondition.ALWAYS))
                .toList();
    }

    private Stream<Requirement> conjuncts(Formula formula, Map<String, String> binding) {
        if (formula instanceof Formula.And and) {
            return and.parts().stream().flatMap(part -> conjuncts(part, binding));
        } else if (formula instanceof Formula.ForAll all) {
            return bindings(all.variables(), binding).flatMap(inner -> conjuncts(all.body(), inner));
        }
        return Stream.of(new Requirement(condition(formula, binding), formula, new FormulaText(role(), binding)));
    }

    private GroundCondition condition(Formula formula, Map<String, String> binding) {
        if (formula instanceof Formula.Literal literal) {
            if (!world.isClassical()
                    && world.rules(index).derives(literal.atom().symbol())) {
                return new GroundCondition.Derived(
                        world.rules(index), ground(literal.atom(), binding), literal.positive());
            }
            Fluent fluent = fluent(literal, binding);
            return world.isStatic(fluent.variable()) ? constant(world.initial().holds(fluent)) : fluent;
        } else if (formula instanceof Formula.Comparison comparison) {
            return new GroundCondition.Compared(
                    comparison.relation(),
                    expression(comparison.left(), binding, BigDecimal.ZERO),
                    expression(comparison.right(), binding, BigDecimal.ZERO));
        } else if (formula instanceof Formula.Equality equality) {
            return constant(
                    term(equality.left(), binding).equals(term(equality.right(), binding)) == equality.positive());
        } else if (formula instanceof Formula.And and) {
            return join(true, and.parts().stream().map(part -> condition(part, binding)));
        } else if (formula instanceof Formula.Or or) {
            return join(false, or.parts().stream().map(part -> condition(part, binding)));
        } else if (formula instanceof Formula.ForAll all) {
            return join(true, bindings(all.variables(), binding).map(inner -> condition(all.body(), inner)));
        }
        Formula.Exists some = (Formula.Exists) formula;
        return join(false, bindings(some.variables(), binding).map(inner -> condition(some.body(), inner)));
    }

    private static GroundCondition join(boolean all, Stream<GroundCondition> parts) {
        List<GroundCondition> open = new ArrayList<>();
        for (Iterator<GroundCondition> rest = parts.iterator(); rest.hasNext(); ) {
            GroundCondition part = rest.next();
            if (part.equals(constant(!all))) {
                return part;
            } else if (!part.equals(constant(all))) {
                open.add(part);
            }
        }
        if (open.size() == 1) {
            return open.get(0);
        }
        return all ? new GroundCondition.All(open) : new GroundCondition.Any(open);
    }

    private static GroundCondition constant(boolean truth) {
        return truth ? GroundCondition.ALWAYS : GroundCondition.NEVER;
    }

    private static Stream<Map<String, String>> bindings(List<Parameter> variables, Map<String, String> outer) {
        if (variables.isEmpty()) {
            return Stream.of(outer);
        }
        Parameter first = variables.get(0);
        return first.objects().stream().flatMap(object -> {
            Map<String, String> inner = new HashMap<>(outer);
            inner.put(first.name(), object);
            return bindings(variables.subList(1, variables.size()), inner);
        });
    }

    private Fluent fluent(Formula.Literal literal, Map<String, String> binding) {
        return world.fluent(index, new Formula.Literal(ground(literal.atom(), binding), literal.positive()));
    }

    private static Atom ground(Atom atom, Map<String, String> binding) {
        List<String> arguments =
                atom.arguments().stream().map(term -> term(term, binding)).toList();
        return new Atom(atom.symbol(), arguments, term(atom.value(), binding));
    }

    private static String term(String term, Map<String, String> binding) {
        return binding.getOrDefault(term, term);
    }
}

package dev.baton.manager.task.world;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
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

    /** The conjuncts of some goals that are single fluents, static ones too. */
    public Stream<Fluent> plainFluents(List<Formula> goals) {
        return conjuncts(new Formula.And(goals), Map.of())
                .filter(conjunct -> conjunct.source() instanceof Formula.Literal)
                .map(conjunct -> fluent(
                        (Formula.Literal) conjunct.source(), conjunct.notation().binding()));
    }

    /** Grounds an action, with one argument in lower case for each of its parameters. */
    public GroundAction action(Action action, List<String> arguments) {
        Map<String, String> binding = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            binding.put(action.parameters().get(i).name(), arguments.get(i));
        }
        List<GroundEffect> effects = action.effects().stream()
                .flatMap(effect -> bindings(effect.variables(), binding).flatMap(inner -> effect(effect, inner)))
                .toList();
        return new GroundAction(role(), requirements(action.precondition(), binding), effects);
    }

    public Role role() {
        return world.roles().get(index);
    }

    private Stream<GroundEffect> effect(Effect effect, Map<String, String> binding) {
        GroundCondition condition = condition(effect.condition(), binding);
        if (condition.equals(GroundCondition.NEVER)) {
            return Stream.empty();
        }
        List<Fluent> fluents = effect.literals().stream()
                .map(literal -> fluent(literal, binding))
                .toList();
        BigDecimal cost = effect.fixedCost();
        List<Atom> unvalued = new ArrayList<>();
        for (Atom function : effect.costFunctions()) {
            Atom ground = ground(function, binding);
            Optional<BigDecimal> value = world.number(index, ground);
            if (value.isPresent()) {
                cost = cost.add(value.get());
            } else {
                unvalued.add(ground);
            }
        }
        return Stream.of(new GroundEffect(condition, fluents, cost, unvalued));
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
            Fluent fluent = fluent(literal, binding);
            return world.isStatic(fluent.variable()) ? constant(world.initial().holds(fluent)) : fluent;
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

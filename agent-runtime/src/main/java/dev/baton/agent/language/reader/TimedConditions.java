package dev.baton.agent.language.reader;

import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Inequality;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.UnsupportedFeatures;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The conditions of a durative action, by the {@link Moment} at which they must hold. */
final class TimedConditions {
    private final Map<Moment, List<Formula>> parts = new EnumMap<>(Moment.class);

    static TimedConditions read(Node node, VariableScope scope, Declarations context) {
        TimedConditions conditions = new TimedConditions();
        conditions.add(node, scope, context);
        return conditions;
    }

    /** The conditions on {@code ?duration} in an action's {@code :duration}. */
    static List<Span.Bound> bounds(Node node, VariableScope scope, Declarations context) {
        Group group = node.asList("a duration such as `(= ?duration 5)`");
        if (group.items().isEmpty() || group.head().equals("and")) {
            return group.rest().stream()
                    .flatMap(part -> bounds(part, scope, context).stream())
                    .toList();
        }
        Optional<Moment> moment = Moment.of(group, context);
        if (moment.isEmpty()) {
            return List.of(bound(group, scope, context));
        }
        if (moment.get() != Moment.START) {
            throw UnsupportedFeatures.feature(group, "`" + moment.get() + "` duration constraints");
        }
        return bounds(Moment.START.body(group), scope, context);
    }

    private static Span.Bound bound(Group group, VariableScope scope, Declarations context) {
        List<Node> sides = group.rest();
        int own = sides.size() == 2 && sides.get(1).is(ExpressionReader.DURATION) ? 1 : 0;
        Inequality relation = ExpressionReader.relation(group)
                .filter(found -> found != Inequality.LESS && found != Inequality.GREATER)
                .filter(found -> sides.size() == 2 && sides.get(own).is(ExpressionReader.DURATION))
                .orElseThrow(() -> group.error(
                        "expected `(= ?duration NUMBER)`, `(<= ?duration NUMBER)` or `(>= ?duration NUMBER)`"));
        AtomReader atoms = new AtomReader(context, scope);
        Expression amount = new ExpressionReader(context, atoms, false).read(sides.get(1 - own));
        if (!atoms.variables().isEmpty()) {
            throw group.error("object-valued functions in a duration are not supported; add a parameter for the object,"
                    + " and an `at start` condition that it is the function's value");
        }
        if (own == 0 || relation == Inequality.EQUAL) {
            return new Span.Bound(relation, amount);
        }
        return new Span.Bound(relation == Inequality.AT_MOST ? Inequality.AT_LEAST : Inequality.AT_MOST, amount);
    }

    List<Formula> at(Moment moment) {
        return parts.getOrDefault(moment, List.of());
    }

    private void add(Node node, VariableScope scope, Declarations context) {
        Group group = node.asList("a condition");
        Optional<Moment> moment = Moment.of(group, context);
        if (moment.isPresent()) {
            add(moment.get(), new FormulaReader(context).read(moment.get().body(group), scope));
        } else if (group.items().isEmpty() || group.head().equals("and")) {
            group.rest().forEach(part -> context.diagnostics().attempt(() -> add(part, scope, context)));
        } else if (group.head().equals("forall")) {
            VariableScope.Binding binding = scope.bindQuantifier(group, context.objects());
            read(group.rest().get(1), binding.scope(), context)
                    .parts
                    .forEach((when, body) -> add(when, new Formula.ForAll(binding.variables(), Formulas.and(body))));
        } else {
            if (!context.symbols().declares(group.head())) {
                UnsupportedFeatures.refuseOperator(group);
            }
            throw group.error("a durative action says when each condition holds; put this inside `(at start ...)`,"
                    + " `(over all ...)` or `(at end ...)`");
        }
    }

    private void add(Moment moment, Formula formula) {
        parts.computeIfAbsent(moment, unused -> new ArrayList<>()).add(formula);
    }
}

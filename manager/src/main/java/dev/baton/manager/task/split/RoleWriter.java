package dev.baton.manager.task.split;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Extensions;
import dev.baton.agent.language.FactPattern;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.Symbol;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes one agent's part of an unfactored task as factored MA-PDDL.
 *
 * <p>The text is made from the checked role, never copied, so no comment or name of the original can slip through. Each
 * set of objects that a variable ranges over becomes a type.
 */
public final class RoleWriter {
    private final Role role;
    private final String domainName;
    private final Map<List<String>, String> types = new LinkedHashMap<>();
    private final List<String> definitions;

    public RoleWriter(Role role, String domainName) {
        this.role = role;
        this.domainName = domainName;
        this.definitions = Stream.concat(
                        role.extensions().derivations().stream().map(this::rule),
                        role.actions().stream().map(this::action))
                .toList();
    }

    public String domain() {
        return define(
                "domain " + domainName,
                Stream.concat(
                        Stream.of(
                                "(:requirements :adl :multi-agent :factored-privacy)",
                                list(":types", types.values().stream()),
                                section(":predicates", symbols(Symbol.Kind.PREDICATE, "")),
                                section(
                                        ":functions",
                                        Stream.concat(
                                                symbols(Symbol.Kind.FUNCTION, " - object"),
                                                symbols(Symbol.Kind.NUMBER, " - number")))),
                        definitions.stream()));
    }

    public String problem() {
        Stream<String> numbers = role.numbers().entrySet().stream()
                .map(entry -> "(= " + atom(entry.getKey()) + " " + entry.getValue() + ")");
        Extensions extensions = role.extensions();
        Stream<String> timed = extensions.timedLiterals().stream()
                .map(fact -> "(at " + fact.time() + " " + formula(fact.literal()) + ")");
        Stream<String> preferences = extensions.preferences().stream()
                .map(wish -> list(("preference " + wish.name()).strip(), Stream.of(formula(wish.formula()))));
        List<String> sections = new ArrayList<>(List.of(
                "(:domain " + domainName + ")",
                section(":objects", objects()),
                section(
                        ":init",
                        Stream.of(role.init().stream().map(this::formula), numbers, timed)
                                .flatMap(facts -> facts)),
                "(:goal " + section("and", Stream.concat(role.goals().stream().map(this::formula), preferences))
                        + ")"));
        if (!extensions.constraints().isEmpty()) {
            sections.add("(:constraints "
                    + section("and", extensions.constraints().stream().map(this::constraint)) + ")");
        }
        extensions.metric().ifPresent(metric -> sections.add(metric(metric)));
        return define("problem " + role.agent(), sections.stream());
    }

    private String constraint(Constraint constraint) {
        return list(
                constraint instanceof Constraint.Within within ? "within " + within.deadline() : "always",
                Stream.of(formula(constraint.formula())));
    }

    private static String metric(Metric metric) {
        List<String> terms =
                new ArrayList<>(List.of(metric.constant().toString(), "(* " + metric.time() + " (total-time))"));
        metric.fluents().forEach((fluent, factor) -> terms.add("(* " + factor + " " + atom(fluent) + ")"));
        metric.violations().forEach((name, factor) -> terms.add("(* " + factor + " (is-violated " + name + "))"));
        return "(:metric " + (metric.maximize() ? "maximize " : "minimize ") + section("+", terms.stream()) + ")";
    }

    private Stream<String> objects() {
        Map<String, List<String>> typesOf = new HashMap<>();
        types.forEach((objects, type) -> objects.forEach(object ->
                typesOf.computeIfAbsent(object, key -> new ArrayList<>()).add(type)));
        return role.objects().entrySet().stream().map(object -> {
            String type = list("either", typesOf.getOrDefault(object.getKey(), List.of("object")).stream());
            return hide(
                    object.getValue().spelling() + " - " + type,
                    object.getValue().secret());
        });
    }

    private Stream<String> symbols(Symbol.Kind kind, String valueType) {
        return role.symbols().values().stream()
                .filter(symbol -> symbol.kind() == kind)
                .map(symbol -> hide(declaration(symbol.spelling(), symbol.arity()) + valueType, symbol.secret()));
    }

    private static String declaration(String name, int arity) {
        return list(name, IntStream.rangeClosed(1, arity).mapToObj(i -> "?x" + i));
    }

    private static String hide(String declaration, boolean secret) {
        return secret ? "(:private " + declaration + ")" : declaration;
    }

    private String rule(Derivation rule) {
        FactPattern head = new FactPattern(rule.head(), rule.parameters());
        Stream<String> slots = rule.head().arguments().stream().map(term -> term + " - " + type(head.range(term)));
        return section(":derived " + list(rule.head().symbol(), slots), Stream.of(formula(rule.body())));
    }

    private String action(Action action) {
        return action.span().map(span -> durative(action, span)).orElseGet(() -> instant(action));
    }

    private String durative(Action action, Span span) {
        Stream<String> bounds = span.duration().stream()
                .map(bound -> "(" + bound.relation().sign() + " ?duration " + expression(bound.amount()) + ")");
        Stream<String> conditions = Stream.of(
                "(at start " + formula(action.precondition()) + ")",
                "(over all " + formula(span.invariant()) + ")",
                "(at end " + formula(span.endCondition()) + ")");
        Stream<String> effects = Stream.concat(
                action.effects().stream().map(effect -> "(at start " + effect(effect) + ")"),
                span.endEffects().stream().map(this::endEffect));
        return section(
                ":durative-action " + action.name(),
                Stream.of(
                        ":parameters " + variables(action.parameters()),
                        ":duration " + list("and", bounds),
                        ":condition " + list("and", conditions),
                        ":effect " + list("and", effects)));
    }

    private String endEffect(Span.EndEffect end) {
        String text = "(at end " + conditional(end.effect()) + ")";
        boolean always = Formulas.conjuncts(end.startCondition()).isEmpty();
        return quantified(
                end.effect(), always ? text : "(when (at start " + formula(end.startCondition()) + ") " + text + ")");
    }

    private String instant(Action action) {
        return section(
                ":action " + action.name(),
                Stream.of(
                        ":parameters " + variables(action.parameters()),
                        ":precondition " + formula(action.precondition()),
                        ":effect " + list("and", action.effects().stream().map(this::effect))));
    }

    private String effect(Effect effect) {
        return quantified(effect, conditional(effect));
    }

    private String quantified(Effect effect, String text) {
        return effect.variables().isEmpty() ? text : "(forall " + variables(effect.variables()) + " " + text + ")";
    }

    private String conditional(Effect effect) {
        Stream<String> costs = Stream.concat(
                        Stream.of(effect.fixedCost())
                                .filter(cost -> cost.signum() != 0)
                                .map(BigDecimal::toString),
                        effect.costFunctions().stream().map(RoleWriter::atom))
                .map(amount -> "(increase (total-cost) " + amount + ")");
        Stream<String> updates = effect.updates().stream()
                .map(update ->
                        list(update.kind().keyword(), Stream.of(atom(update.target()), expression(update.amount()))));
        String text = list(
                "and",
                Stream.of(effect.literals().stream().map(this::formula), costs, updates)
                        .flatMap(parts -> parts));
        return Formulas.conjuncts(effect.condition()).isEmpty()
                ? text
                : "(when " + formula(effect.condition()) + " " + text + ")";
    }

    private static String expression(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            return list(
                    operation.arithmetic().sign(),
                    Stream.of(expression(operation.left()), expression(operation.right())));
        }
        if (expression instanceof Expression.Value value) {
            return atom(value.atom());
        }
        return expression instanceof Expression.Constant constant
                ? constant.number().toString()
                : "?duration";
    }

    private String formula(Formula formula) {
        if (formula instanceof Formula.Comparison comparison) {
            return list(
                    comparison.relation().sign(),
                    Stream.of(expression(comparison.left()), expression(comparison.right())));
        }
        if (formula instanceof Formula.Literal literal) {
            return signed(atom(literal.atom()), literal.positive());
        }
        if (formula instanceof Formula.Equality equality) {
            return signed("(= " + equality.left() + " " + equality.right() + ")", equality.positive());
        }
        if (formula instanceof Formula.And and) {
            return list("and", and.parts().stream().map(this::formula));
        }
        if (formula instanceof Formula.Or or) {
            return list("or", or.parts().stream().map(this::formula));
        }
        if (formula instanceof Formula.ForAll every) {
            return "(forall " + variables(every.variables()) + " " + formula(every.body()) + ")";
        }
        Formula.Exists some = (Formula.Exists) formula;
        return "(exists " + variables(some.variables()) + " " + formula(some.body()) + ")";
    }

    private String variables(List<Parameter> variables) {
        StringJoiner text = new StringJoiner(" ", "(", ")");
        for (Parameter variable : variables) {
            text.add(variable.name() + " - " + type(variable.objects()));
        }
        return text.toString();
    }

    private String type(List<String> objects) {
        String fresh = "type" + (types.size() + 1);
        return types.computeIfAbsent(objects, unused -> fresh);
    }

    private static String atom(Atom atom) {
        String variable = list(atom.symbol(), atom.arguments().stream());
        return atom.isBoolean() ? variable : "(= " + variable + " " + atom.value() + ")";
    }

    private static String signed(String text, boolean positive) {
        return positive ? text : "(not " + text + ")";
    }

    private static String define(String header, Stream<String> sections) {
        return join("define (" + header + ")", "\n  ", sections) + "\n";
    }

    private static String section(String head, Stream<String> lines) {
        return join(head, "\n    ", lines);
    }

    private static String list(String head, Stream<String> items) {
        return join(head, " ", items);
    }

    private static String join(String head, String separator, Stream<String> items) {
        return Stream.concat(Stream.of(head), items).collect(Collectors.joining(separator, "(", ")"));
    }
}

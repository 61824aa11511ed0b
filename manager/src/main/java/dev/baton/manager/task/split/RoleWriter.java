package dev.baton.manager.task.split;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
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
    private final List<String> actions;

    public RoleWriter(Role role, String domainName) {
        this.role = role;
        this.domainName = domainName;
        this.actions = role.actions().stream().map(this::action).toList();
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
                                        Stream.concat(symbols(Symbol.Kind.FUNCTION, " - object"), numericFunctions()))),
                        actions.stream()));
    }

    public String problem() {
        Stream<String> numbers = role.numbers().entrySet().stream()
                .map(entry -> "(= " + atom(entry.getKey()) + " " + entry.getValue() + ")");
        return define(
                "problem " + role.agent(),
                Stream.of(
                        "(:domain " + domainName + ")",
                        section(":objects", objects()),
                        section(":init", Stream.concat(role.init().stream().map(this::formula), numbers)),
                        "(:goal " + section("and", role.goals().stream().map(this::formula)) + ")"));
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

    private Stream<String> numericFunctions() {
        Stream<Atom> costs = role.actions().stream()
                .flatMap(action -> action.effects().stream())
                .flatMap(effect -> effect.costFunctions().stream());
        return Stream.concat(costs, role.numbers().keySet().stream())
                .map(atom -> declaration(atom.symbol(), atom.arguments().size()) + " - number")
                .distinct();
    }

    private static String declaration(String name, int arity) {
        return list(name, IntStream.rangeClosed(1, arity).mapToObj(i -> "?x" + i));
    }

    private static String hide(String declaration, boolean secret) {
        return secret ? "(:private " + declaration + ")" : declaration;
    }

    private String action(Action action) {
        return section(
                ":action " + action.name(),
                Stream.of(
                        ":parameters " + variables(action.parameters()),
                        ":precondition " + formula(action.precondition()),
                        ":effect " + list("and", action.effects().stream().map(this::effect))));
    }

    private String effect(Effect effect) {
        Stream<String> costs = Stream.concat(
                        Stream.of(effect.fixedCost())
                                .filter(cost -> cost.signum() != 0)
                                .map(BigDecimal::toString),
                        effect.costFunctions().stream().map(RoleWriter::atom))
                .map(amount -> "(increase (total-cost) " + amount + ")");
        String text = list("and", Stream.concat(effect.literals().stream().map(this::formula), costs));
        if (!Formulas.conjuncts(effect.condition()).isEmpty()) {
            text = "(when " + formula(effect.condition()) + " " + text + ")";
        }
        return effect.variables().isEmpty() ? text : "(forall " + variables(effect.variables()) + " " + text + ")";
    }

    private String formula(Formula formula) {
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
            types.putIfAbsent(variable.objects(), "type" + (types.size() + 1));
            text.add(variable.name() + " - " + types.get(variable.objects()));
        }
        return text.toString();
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

package dev.baton.manager.task.world;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes formulas for a person, in one role's spelling and with its parameters replaced by {@code binding}. */
public record FormulaText(Role role, Map<String, String> binding) {
    private static final int VALUES_SHOWN = 6;

    public FormulaText(Role role) {
        this(role, Map.of());
    }

    public String formula(Formula formula) {
        if (formula instanceof Formula.Literal literal) {
            return signed(literal.positive(), atom(literal.atom()));
        } else if (formula instanceof Formula.Equality equality) {
            return signed(equality.positive(), list("=", Stream.of(term(equality.left()), term(equality.right()))));
        } else if (formula instanceof Formula.Comparison comparison) {
            return list(
                    comparison.relation().sign(),
                    Stream.of(comparison.left(), comparison.right()).map(this::expression));
        } else if (formula instanceof Formula.And and) {
            return list("and", and.parts().stream().map(this::formula));
        } else if (formula instanceof Formula.Or or) {
            return list("or", or.parts().stream().map(this::formula));
        } else if (formula instanceof Formula.ForAll all) {
            return quantified("forall", all.variables(), all.body());
        }
        Formula.Exists some = (Formula.Exists) formula;
        return quantified("exists", some.variables(), some.body());
    }

    public String expression(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            return list(
                    operation.arithmetic().sign(),
                    Stream.of(operation.left(), operation.right()).map(this::expression));
        } else if (expression instanceof Expression.Value value) {
            return atom(value.atom());
        }
        return expression instanceof Expression.Constant constant
                ? constant.number().stripTrailingZeros().toPlainString()
                : "?duration";
    }

    /** A clause such as ", where (fuel truck) is 3", which is empty if there are no numbers. */
    public String values(Stream<WorldVariable> numbers, WorldState state) {
        String values = numbers.distinct()
                .limit(VALUES_SHOWN)
                .map(number -> variable(number)
                        + state.number(number)
                                .map(value -> " is " + ExactNumbers.text(value))
                                .orElse(" has no value"))
                .collect(Collectors.joining(" and "));
        return values.isEmpty() ? "" : ", where " + values;
    }

    public String variable(WorldVariable variable) {
        return variable(variable.symbol(), variable.arguments());
    }

    public String fluent(Fluent fluent) {
        WorldVariable variable = fluent.variable();
        return signed(fluent.positive(), atom(new Atom(variable.symbol(), variable.arguments(), fluent.value())));
    }

    public String variable(String symbol, List<String> arguments) {
        return atom(new Atom(symbol, arguments, Atom.TRUE));
    }

    public String atom(Atom atom) {
        Symbol symbol = role.symbols().get(atom.symbol());
        String head = symbol == null ? atom.symbol() : symbol.spelling();
        List<String> terms = atom.arguments().stream().map(this::term).toList();
        if (symbol != null && symbol.kind() == Symbol.Kind.MULTI_FUNCTION) {
            int last = terms.size() - 1;
            return list("member", Stream.of(list(head, terms.stream().limit(last)), terms.get(last)));
        }
        String variable = list(head, terms.stream());
        return atom.isBoolean() ? variable : list("=", Stream.of(variable, term(atom.value())));
    }

    public String term(String term) {
        String name = binding.getOrDefault(term, term);
        DeclaredObject object = role.objects().get(name);
        return object == null ? name : object.spelling();
    }

    private String quantified(String quantifier, List<Parameter> variables, Formula body) {
        String names = variables.stream().map(Parameter::name).collect(Collectors.joining(" ", "(", ")"));
        return list(quantifier, Stream.of(names, formula(body)));
    }

    private static String signed(boolean positive, String text) {
        return positive ? text : "(not " + text + ")";
    }

    public static String list(String head, Stream<String> items) {
        return Stream.concat(Stream.of(head), items).collect(Collectors.joining(" ", "(", ")"));
    }
}

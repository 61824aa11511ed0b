package dev.baton.agent.language;

import java.util.Map;

/** Puts objects in place of parameters throughout a formula. */
public record Substitution(Map<String, String> binding) {

    public static Formula apply(Formula formula, String parameter, String object) {
        return apply(formula, Map.of(parameter, object));
    }

    public static Formula apply(Formula formula, Map<String, String> binding) {
        return new Substitution(binding).in(formula);
    }

    private Formula in(Formula formula) {
        if (formula instanceof Formula.Literal literal) {
            return new Formula.Literal(in(literal.atom()), literal.positive());
        } else if (formula instanceof Formula.Comparison comparison) {
            return new Formula.Comparison(comparison.relation(), in(comparison.left()), in(comparison.right()));
        } else if (formula instanceof Formula.Equality equality) {
            return new Formula.Equality(in(equality.left()), in(equality.right()), equality.positive());
        } else if (formula instanceof Formula.And and) {
            return new Formula.And(and.parts().stream().map(this::in).toList());
        } else if (formula instanceof Formula.Or or) {
            return new Formula.Or(or.parts().stream().map(this::in).toList());
        } else if (formula instanceof Formula.ForAll forAll) {
            return new Formula.ForAll(forAll.variables(), in(forAll.body()));
        }
        Formula.Exists exists = (Formula.Exists) formula;
        return new Formula.Exists(exists.variables(), in(exists.body()));
    }

    private Expression in(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            return new Expression.Operation(operation.arithmetic(), in(operation.left()), in(operation.right()));
        }
        return expression instanceof Expression.Value value ? new Expression.Value(in(value.atom())) : expression;
    }

    private Atom in(Atom atom) {
        return new Atom(atom.symbol(), atom.arguments().stream().map(this::in).toList(), in(atom.value()));
    }

    private String in(String term) {
        return binding.getOrDefault(term, term);
    }
}

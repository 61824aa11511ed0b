package dev.baton.agent.language.reader;

import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.Node;
import java.util.List;

/** Counts the parts that formulas have once their quantifiers are expanded, without expanding them. */
final class FormulaSize {
    private final int limit;
    private double parts;

    FormulaSize(Limits limits) {
        limit = limits.formulaSize();
    }

    /** Throws once the sum of all that was added passes the limit. */
    void add(Formula formula, Node place) {
        add(size(formula), place);
    }

    void add(Span.EndEffect end, Node place) {
        add(new Formula.ForAll(end.effect().variables(), end.startCondition()), place);
        add(end.effect(), place);
    }

    void add(Effect effect, Node place) {
        double updates = effect.updates().stream()
                .mapToDouble(update -> 1 + size(update.amount()))
                .sum();
        add(
                quantified(
                        effect.variables(),
                        size(effect.condition()) + effect.literals().size() + updates),
                place);
    }

    void add(Expression expression, Node place) {
        add(size(expression), place);
    }

    boolean isWithinLimit() {
        return parts <= limit;
    }

    private void add(double size, Node place) {
        boolean within = isWithinLimit();
        parts += size;
        if (within && parts > limit) {
            throw place.error("with its quantifiers expanded, this passes the limit of " + limit
                    + " parts; raise it with --max-formula-size");
        }
    }

    private static double size(Formula formula) {
        if (formula instanceof Formula.And and) {
            return sum(and.parts());
        } else if (formula instanceof Formula.Or or) {
            return sum(or.parts());
        } else if (formula instanceof Formula.ForAll all) {
            return quantified(all.variables(), size(all.body()));
        } else if (formula instanceof Formula.Exists some) {
            return quantified(some.variables(), size(some.body()));
        } else if (formula instanceof Formula.Comparison comparison) {
            return 1 + size(comparison.left()) + size(comparison.right());
        }
        return 1;
    }

    private static double size(Expression expression) {
        return expression instanceof Expression.Operation operation
                ? 1 + size(operation.left()) + size(operation.right())
                : 1;
    }

    private static double sum(List<Formula> formulas) {
        double sum = 1;
        for (Formula formula : formulas) {
            sum += size(formula);
        }
        return sum;
    }

    /** A variable without objects spares the work inside it, but not that of the variables before it. */
    private static double quantified(List<Parameter> variables, double body) {
        double size = body;
        for (int i = variables.size() - 1; i >= 0; i--) {
            int objects = variables.get(i).objects().size();
            size = objects == 0 ? 1 : 1 + objects * size;
        }
        return size;
    }
}

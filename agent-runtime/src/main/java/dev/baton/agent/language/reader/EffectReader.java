package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Update;
import dev.baton.agent.language.reader.Signature.Sort;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads an action's effect into flat {@link Effect effects}, one for each combination of quantifiers and conditions. */
final class EffectReader {
    private final Declarations context;
    private final boolean durative;
    private final List<Branch> branches = new ArrayList<>();

    /** An effect under construction. */
    private static final class Branch {
        final List<Parameter> variables;
        final List<Formula> conditions;
        final List<Formula.Literal> literals = new ArrayList<>();
        final List<Atom> costFunctions = new ArrayList<>();
        final List<Update> updates = new ArrayList<>();
        BigDecimal fixedCost = BigDecimal.ZERO;

        Branch(List<Parameter> variables, List<Formula> conditions) {
            this.variables = variables;
            this.conditions = conditions;
        }

        boolean doesSomething() {
            return !literals.isEmpty() || !costFunctions.isEmpty() || !updates.isEmpty() || fixedCost.signum() != 0;
        }

        Effect build() {
            return new Effect(
                    variables,
                    Formulas.and(conditions),
                    List.copyOf(literals),
                    fixedCost,
                    List.copyOf(costFunctions),
                    List.copyOf(updates));
        }
    }

    /** For effects that stand under the given quantifiers and conditions. */
    EffectReader(Declarations context, boolean durative, List<Parameter> variables, List<Formula> conditions) {
        this.context = context;
        this.durative = durative;
        branches.add(new Branch(variables, conditions));
    }

    static List<Effect> read(Node effect, VariableScope scope, Declarations context) {
        EffectReader reader = new EffectReader(context, false, List.of(), List.of());
        reader.read(effect, scope);
        return reader.effects();
    }

    /** The kind of update that a group starts as. An {@code assign} may also be of an object. */
    static Optional<Update.Kind> updateKind(Group group, Declarations context) {
        return Stream.of(Update.Kind.values())
                .filter(kind -> context.isOperator(group, kind.keyword()))
                .findFirst();
    }

    void read(Node effect, VariableScope scope) {
        read(effect, scope, branches.get(0));
    }

    List<Effect> effects() {
        return branches.stream()
                .filter(Branch::doesSomething)
                .map(Branch::build)
                .toList();
    }

    private void read(Node node, VariableScope scope, Branch branch) {
        Group group = node.asList("an effect");
        switch (group.items().isEmpty() ? "and" : group.head()) {
            case "and" -> group.rest().forEach(part -> context.diagnostics().attempt(() -> read(part, scope, branch)));
            case "not" -> change(group.operands(1, "`(not FACT)`").get(0).asList("a fact"), false, scope, branch);
            case "forall" -> {
                VariableScope.Binding binding = scope.bindQuantifier(group, context.objects());
                read(group.rest().get(1), binding.scope(), narrow(branch, binding.variables(), List.of()));
            }
            case "when" -> {
                List<Node> parts = group.operands(2, "`(when CONDITION EFFECT)`");
                Formula condition = new FormulaReader(context).read(parts.get(0), scope);
                read(parts.get(1), scope, narrow(branch, List.of(), List.of(condition)));
            }
            default ->
                updateKind(group, context)
                        .filter(kind -> kind != Update.Kind.ASSIGN
                                || group.rest().stream().limit(1).anyMatch(context::isNumber))
                        .ifPresentOrElse(
                                kind -> update(kind, group, scope, branch), () -> change(group, true, scope, branch));
        }
    }

    private Branch narrow(Branch outer, List<Parameter> variables, List<? extends Formula> conditions) {
        if (variables.isEmpty() && conditions.isEmpty()) {
            return outer;
        }
        Branch inner = new Branch(Lists.concat(outer.variables, variables), Lists.concat(outer.conditions, conditions));
        branches.add(inner);
        return inner;
    }

    private void change(Group statement, boolean positive, VariableScope scope, Branch branch) {
        Moment.of(statement, context).ifPresent(moment -> {
            throw statement.error(
                    "`" + moment + "` cannot stand here; only a `:durative-action` has times, and one for each effect");
        });
        if (statement.head().equals("=") && statement.rest().stream().anyMatch(context::isNumber)) {
            throw statement.error("`=` compares numbers; an effect sets one with `(assign (FUNCTION ...) NUMBER)`");
        }
        context.refuseDerived(statement, "an effect");
        AtomReader atoms = new AtomReader(context, scope);
        List<Formula.Literal> literals = atoms.literals(statement, positive);
        narrow(branch, atoms.variables(), atoms.lookups()).literals.addAll(literals);
        if (positive
                && !atoms.variables().isEmpty()
                && !literals.isEmpty()
                && !literals.get(0).atom().isBoolean()
                && statement.rest().stream().allMatch(side -> context.symbols().isUse(side, Sort.FUNCTION))) {
            forget(statement.rest().get(0), scope, branch);
        }
    }

    /** After {@code (assign (f) (g))} the old value of f is gone, even where g has no known value to replace it. */
    private void forget(Node function, VariableScope scope, Branch branch) {
        AtomReader old = new AtomReader(context, scope);
        old.term(function);
        List<Formula.Literal> lookups = old.lookups();
        Atom value = lookups.get(lookups.size() - 1).atom();
        narrow(branch, old.variables(), lookups).literals.add(new Formula.Literal(value, false));
    }

    private void update(Update.Kind kind, Group group, VariableScope scope, Branch branch) {
        List<Node> parts = group.operands(2, "`(" + kind.keyword() + " (FUNCTION ...) AMOUNT)`");
        AtomReader atoms = new AtomReader(context, scope);
        Atom target = atoms.number(parts.get(0));
        if (kind == Update.Kind.INCREASE && target.equals(Metric.TOTAL_COST) && Costs.isPlain(parts.get(1), context)) {
            addCost(parts.get(1), scope, branch);
        } else {
            Expression amount = new ExpressionReader(context, atoms, durative).read(parts.get(1));
            narrow(branch, atoms.variables(), atoms.lookups()).updates.add(new Update(kind, target, amount));
        }
    }

    private void addCost(Node amount, VariableScope scope, Branch branch) {
        if (amount instanceof Group sum && sum.head().equals("+")) {
            sum.rest().forEach(part -> addCost(part, scope, branch));
            return;
        }
        AtomReader atoms = new AtomReader(context, scope);
        Expression cost = new ExpressionReader(context, atoms, false).read(amount);
        if (cost instanceof Expression.Constant constant) {
            branch.fixedCost = branch.fixedCost.add(constant.number());
        } else {
            narrow(branch, atoms.variables(), atoms.lookups())
                    .costFunctions
                    .addAll(cost.atoms().toList());
        }
    }
}

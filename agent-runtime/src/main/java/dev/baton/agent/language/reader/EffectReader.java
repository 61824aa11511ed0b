package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.reader.Signature.Sort;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.UnsupportedFeatures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads an action's effect into flat {@link Effect effects}, one for each combination of quantifiers and conditions. */
final class EffectReader {
    private final Declarations context;
    private final List<Branch> branches = new ArrayList<>();

    /** An effect under construction. */
    private static final class Branch {
        final List<Parameter> variables;
        final List<Formula> conditions;
        final List<Formula.Literal> literals = new ArrayList<>();
        final List<Atom> costFunctions = new ArrayList<>();
        BigDecimal fixedCost = BigDecimal.ZERO;

        Branch(List<Parameter> variables, List<Formula> conditions) {
            this.variables = variables;
            this.conditions = conditions;
        }

        boolean doesSomething() {
            return !literals.isEmpty() || !costFunctions.isEmpty() || fixedCost.signum() != 0;
        }

        Effect build() {
            return new Effect(
                    variables,
                    Formulas.and(conditions),
                    List.copyOf(literals),
                    fixedCost,
                    List.copyOf(costFunctions),
                    List.of());
        }
    }

    private EffectReader(Declarations context) {
        this.context = context;
    }

    static List<Effect> read(Node effect, VariableScope scope, Declarations context) {
        EffectReader reader = new EffectReader(context);
        Branch plain = new Branch(List.of(), List.of());
        reader.branches.add(plain);
        reader.read(effect, scope, plain);
        return reader.branches.stream()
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
            default -> {
                if (context.isOperator(group, "increase")) {
                    increase(group, scope, branch);
                } else {
                    change(group, true, scope, branch);
                }
            }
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

    private void increase(Group group, VariableScope scope, Branch branch) {
        List<Node> parts = group.operands(2, "`(increase (total-cost) AMOUNT)`");
        if (!Costs.isTotal(parts.get(0))) {
            throw parts.get(0)
                    .error(UnsupportedFeatures.NUMBERS + " are not supported; only `(total-cost)` can be increased");
        }
        addCost(parts.get(1), scope, branch);
    }

    private void addCost(Node amount, VariableScope scope, Branch branch) {
        if (Costs.isTotal(amount)) {
            throw UnsupportedFeatures.feature(amount, UnsupportedFeatures.NUMBERS);
        }
        if (!(amount instanceof Group group)) {
            branch.fixedCost = branch.fixedCost.add(Costs.amount(amount));
        } else if (group.head().equals("+")) {
            group.rest().forEach(part -> addCost(part, scope, branch));
        } else {
            AtomReader atoms = new AtomReader(context, scope);
            Atom function = atoms.number(group);
            narrow(branch, atoms.variables(), atoms.lookups()).costFunctions.add(function);
        }
    }
}

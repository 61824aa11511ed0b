package dev.baton.manager.task.split;

import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Substitution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a goal without quantifiers or equalities, so that each of its conjuncts can go to whoever may see it. */
final class GoalExpansion {
    private static final Formula TRUE = new Formula.And(List.of());
    private static final Formula FALSE = new Formula.Or(List.of());

    private final Map<String, String> binding = new HashMap<>();

    private GoalExpansion() {}

    static List<Formula> conjuncts(Formula goal) {
        return Formulas.conjuncts(of(goal));
    }

    static Formula of(Formula goal) {
        return new GoalExpansion().expand(goal);
    }

    private Formula expand(Formula formula) {
        if (formula instanceof Formula.Literal || formula instanceof Formula.Comparison) {
            return Substitution.apply(formula, binding);
        }
        if (formula instanceof Formula.Equality equality) {
            return object(equality.left()).equals(object(equality.right())) == equality.positive() ? TRUE : FALSE;
        }
        if (formula instanceof Formula.And and) {
            return all(and.parts().stream().map(this::expand).toList());
        }
        if (formula instanceof Formula.Or or) {
            return any(or.parts().stream().map(this::expand).toList());
        }
        if (formula instanceof Formula.ForAll every) {
            return all(instances(every.variables(), every.body()));
        }
        Formula.Exists some = (Formula.Exists) formula;
        return any(instances(some.variables(), some.body()));
    }

    private List<Formula> instances(List<Parameter> variables, Formula body) {
        if (variables.isEmpty()) {
            return List.of(expand(body));
        }
        List<Formula> instances = new ArrayList<>();
        if (variables.stream().noneMatch(variable -> variable.objects().isEmpty())) {
            for (String object : variables.get(0).objects()) {
                binding.put(variables.get(0).name(), object);
                instances.addAll(instances(variables.subList(1, variables.size()), body));
            }
        }
        return instances;
    }

    private String object(String term) {
        return binding.getOrDefault(term, term);
    }

    private static Formula all(List<Formula> parts) {
        return parts.contains(FALSE) ? FALSE : Formulas.and(parts);
    }

    private static Formula any(List<Formula> parts) {
        return parts.contains(TRUE) ? TRUE : Formulas.or(parts);
    }
}

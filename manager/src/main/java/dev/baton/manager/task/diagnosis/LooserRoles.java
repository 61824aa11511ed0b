package dev.baton.manager.task.diagnosis;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Extensions;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.TimedLiteral;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes roles that ask for less. */
final class LooserRoles {
    private LooserRoles() {}

    /** Those in its goals, and in the conditions under which its actions can be taken. */
    static Stream<Formula.Comparison> comparisonsOf(Role role) {
        Stream<Formula> conditions = role.actions().stream()
                .flatMap(action -> Stream.concat(
                        Stream.of(action.precondition()),
                        action.span().stream().flatMap(span -> Stream.of(span.invariant(), span.endCondition()))));
        return Stream.concat(conditions, role.goals().stream())
                .flatMap(Formulas::parts)
                .filter(Formula.Comparison.class::isInstance)
                .map(Formula.Comparison.class::cast);
    }

    static Role without(Role role, Constraint constraint) {
        Extensions all = role.extensions();
        return with(role, role.actions(), role.goals(), all.timedLiterals(), allBut(constraint, all.constraints()));
    }

    static Role without(Role role, TimedLiteral literal) {
        Extensions all = role.extensions();
        return with(role, role.actions(), role.goals(), allBut(literal, all.timedLiterals()), all.constraints());
    }

    /** Those of {@link #comparisonsOf} that pass the test are taken to hold. */
    static Role without(Role role, Predicate<Formula.Comparison> dropped) {
        List<Action> actions = role.actions().stream()
                .map(action -> new Action(
                        action.name(),
                        action.parameters(),
                        loosen(action.precondition(), dropped),
                        action.effects(),
                        action.span()
                                .map(span -> new Span(
                                        span.duration(),
                                        loosen(span.invariant(), dropped),
                                        loosen(span.endCondition(), dropped),
                                        span.endEffects()))))
                .toList();
        Extensions all = role.extensions();
        return with(role, actions, loosen(role.goals(), dropped), all.timedLiterals(), all.constraints());
    }

    /** Private goals and preferences go too: they decide nothing, and search would spend time on them. */
    private static Role with(
            Role role,
            List<Action> actions,
            List<Formula> goals,
            List<TimedLiteral> timed,
            List<Constraint> constraints) {
        Extensions all = role.extensions();
        return new Role(
                role.agent(),
                role.dialect(),
                role.objects(),
                role.symbols(),
                actions,
                role.init(),
                role.numbers(),
                goals,
                List.of(),
                role.sharing(),
                new Extensions(timed, all.derivations(), constraints, List.of(), all.metric()));
    }

    private static List<Formula> loosen(List<Formula> formulas, Predicate<Formula.Comparison> dropped) {
        return formulas.stream().map(formula -> loosen(formula, dropped)).toList();
    }

    private static Formula loosen(Formula formula, Predicate<Formula.Comparison> dropped) {
        if (formula instanceof Formula.And and) {
            return Formulas.and(loosen(and.parts(), dropped));
        } else if (formula instanceof Formula.Or or) {
            return Formulas.or(loosen(or.parts(), dropped));
        } else if (formula instanceof Formula.ForAll all) {
            return new Formula.ForAll(all.variables(), loosen(all.body(), dropped));
        } else if (formula instanceof Formula.Exists some) {
            return new Formula.Exists(some.variables(), loosen(some.body(), dropped));
        }
        return formula instanceof Formula.Comparison comparison && dropped.test(comparison)
                ? Formulas.and(List.of())
                : formula;
    }

    private static <T> List<T> allBut(T one, List<T> all) {
        return all.stream().filter(other -> !other.equals(one)).toList();
    }
}

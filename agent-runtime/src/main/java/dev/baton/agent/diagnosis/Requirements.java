package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Inequality;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.Update;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What an action asks for, at whichever time, as conjuncts over its parameters. */
final class Requirements {
    private Requirements() {}

    /** Its conditions, apart from those that its own start meets, and that its duration and amounts be defined. */
    static List<Formula> of(Action action) {
        List<Formula> all = new ArrayList<>(Formulas.conjuncts(action.precondition()));
        action.span().ifPresent(span -> {
            List<Formula.Literal> given = action.effects().stream()
                    .flatMap(effect -> effect.literals().stream())
                    .toList();
            Stream.of(span.invariant(), span.endCondition())
                    .flatMap(condition -> Formulas.conjuncts(condition).stream())
                    .filter(part -> !(part instanceof Formula.Literal literal && given.contains(literal)))
                    .forEach(all::add);
            for (Span.Bound bound : span.duration()) {
                bound.amount().atoms().map(Comparisons::defined).forEach(all::add);
                if (bound.relation() != Inequality.AT_LEAST) {
                    all.add(new Formula.Comparison(
                            Inequality.GREATER, bound.amount(), new Expression.Constant(BigDecimal.ZERO)));
                }
            }
        });
        action.allEffects()
                .filter(Requirements::isPlain)
                .flatMap(effect -> effect.updates().stream())
                .flatMap(update -> Stream.concat(
                        update.amount().atoms(),
                        Stream.of(update.target()).filter(target -> update.kind() != Update.Kind.ASSIGN)))
                .map(Comparisons::defined)
                .forEach(all::add);
        return action.span().isPresent() ? all.stream().distinct().toList() : all;
    }

    /** Whether the effect happens once whenever its action does. */
    static boolean isPlain(Effect effect) {
        return effect.variables().isEmpty()
                && Formulas.conjuncts(effect.condition()).isEmpty();
    }
}

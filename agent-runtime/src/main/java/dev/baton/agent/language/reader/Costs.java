package dev.baton.agent.language.reader;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Action costs, which are the plainest effects on {@code total-cost}. */
final class Costs {
    static final String TOTAL = "total-cost";

    private Costs() {}

    static boolean isTotal(Node node) {
        return node.is(TOTAL) || node.head().equals(TOTAL);
    }

    /** Whether an amount is a number that is not negative, a function other than the total, or a sum of those. */
    static boolean isPlain(Node amount, Declarations context) {
        if (amount instanceof Group sum && sum.head().equals("+")) {
            return sum.rest().stream().allMatch(part -> isPlain(part, context));
        }
        if (Numerals.looksLikeOne(amount) && !context.symbols().declares(amount.text())) {
            return Numerals.read(amount).signum() >= 0;
        }
        return !isTotal(amount)
                && !amount.is(ExpressionReader.DURATION)
                && ExpressionReader.arithmetic(amount).isEmpty();
    }

    /** Reports the negative values of cost functions. */
    static void refuseNegative(List<Action> actions, Map<String, Node> negatives, Diagnostics diagnostics) {
        actions.stream()
                .flatMap(Action::allEffects)
                .flatMap(effect -> effect.costFunctions().stream())
                .map(Atom::symbol)
                .distinct()
                .map(negatives::get)
                .filter(Objects::nonNull)
                .forEach(value -> diagnostics.report(
                        value.error("a cost cannot be negative; for a gain, use `(decrease (total-cost) AMOUNT)`")));
    }

    /** Warns of each cost function that has no value at all. Whether a missing value matters shows only in a plan. */
    static void checkValues(List<Action> actions, Set<Atom> valued, ParsedFile problem, Declarations context) {
        Set<String> settled = new HashSet<>();
        valued.forEach(atom -> settled.add(atom.symbol()));
        for (Action action : actions) {
            for (Effect effect : action.allEffects().toList()) {
                for (Atom cost : effect.costFunctions()) {
                    if (hasObjects(action.parameters())
                            && hasObjects(effect.variables())
                            && settled.add(cost.symbol())) {
                        Word name = context.symbols().declaration(cost.symbol());
                        String fact =
                                "(= (" + name.spelling() + (cost.arguments().isEmpty() ? "" : " ...") + ") NUMBER)";
                        context.diagnostics()
                                .warn(
                                        name,
                                        name.quoted() + " is a cost of `" + action.name() + "`, but has no value in "
                                                + problem.file().name() + " and counts as 0 there; add `" + fact
                                                + "` to `:init`");
                    }
                }
            }
        }
    }

    private static boolean hasObjects(List<Parameter> variables) {
        return variables.stream().noneMatch(variable -> variable.objects().isEmpty());
    }
}

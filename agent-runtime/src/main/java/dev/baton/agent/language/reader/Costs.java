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
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The little that the language has of numbers: amounts of cost, and the metric. */
final class Costs {
    static final String TOTAL = "total-cost";

    /** Sums of numbers with wilder exponents would take unbounded time and memory. */
    private static final int MOST_DIGITS = 100;

    private Costs() {}

    static boolean isTotal(Node node) {
        return node.is(TOTAL) || node.head().equals(TOTAL);
    }

    static BigDecimal number(Node node) {
        Word word = node.asWord("a number");
        try {
            if (word.text().length() <= MOST_DIGITS) {
                BigDecimal number = new BigDecimal(word.text());
                if (Math.abs((long) number.scale()) <= MOST_DIGITS) {
                    return number;
                }
            }
        } catch (NumberFormatException e) {
            throw word.error("expected a number such as `2` or `0.5`, but found " + word.quoted());
        }
        throw word.error("this number has more than " + MOST_DIGITS + " digits; round or scale the costs");
    }

    static BigDecimal amount(Node node) {
        BigDecimal amount = number(node);
        if (amount.signum() < 0) {
            throw node.error("a cost cannot be negative");
        }
        return amount;
    }

    /** Warns of each cost function that has no value at all. Whether a missing value matters shows only in a plan. */
    static void checkValues(List<Action> actions, Set<Atom> valued, ParsedFile problem, Declarations context) {
        Set<String> settled = new HashSet<>();
        valued.forEach(atom -> settled.add(atom.symbol()));
        for (Action action : actions) {
            for (Effect effect : action.effects()) {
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

    /** A metric does not change which plans are valid, so an unknown one is no reason to refuse a task. */
    static void checkMetric(Group section, Diagnostics diagnostics) {
        List<Node> parts = section.rest();
        if (parts.size() != 2 || !parts.get(0).is("minimize") || !isTotal(parts.get(1))) {
            diagnostics.warn(section, "this metric is ignored; only `minimize (total-cost)` is understood");
        }
    }
}

package dev.baton.agent.language;

import java.math.BigDecimal;
import java.util.List;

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

    /** A metric does not change which plans are valid, so an unknown one is no reason to refuse a task. */
    static void checkMetric(Group section, Diagnostics diagnostics) {
        List<Node> parts = section.rest();
        if (parts.size() != 2 || !parts.get(0).is("minimize") || !isTotal(parts.get(1))) {
            diagnostics.warn(section, "this metric is ignored; only `minimize (total-cost)` is understood");
        }
    }
}

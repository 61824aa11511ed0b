package dev.baton.agent.language.reader;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.Word;
import java.math.BigDecimal;

/** Numbers as they are written. */
final class Numerals {
    /** Sums of numbers with wilder exponents would take unbounded time and memory. */
    private static final int MOST_DIGITS = 100;

    private Numerals() {}

    /** Whether a word starts as a number does, and so could be no more than a misspelt one. */
    static boolean looksLikeOne(Node node) {
        return node instanceof Word word && "0123456789+-.".indexOf(word.text().charAt(0)) >= 0;
    }

    static BigDecimal read(Node node) {
        Word word = node.asWord("a number");
        if (word.text().length() > MOST_DIGITS) {
            throw tooLong(word);
        }
        try {
            return withinLimit(new BigDecimal(word.text()), word);
        } catch (NumberFormatException e) {
            throw word.error("expected a number such as `2` or `0.5`, but found " + word.quoted());
        }
    }

    static BigDecimal time(Node node) {
        BigDecimal time = read(node);
        if (time.signum() < 0) {
            throw node.error("a time cannot be negative; a plan starts at 0");
        }
        return time;
    }

    static BigDecimal withinLimit(BigDecimal number, Node place) {
        if (Math.abs((long) number.scale()) > MOST_DIGITS) {
            throw tooLong(place);
        }
        return number;
    }

    private static InputException tooLong(Node place) {
        return place.error("this number has more than " + MOST_DIGITS + " digits; round it, or use another unit");
    }
}

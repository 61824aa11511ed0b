package dev.baton.manager.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** How small things are written, alike in every report. */
public final class Words {
    private Words() {}

    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    public static String count(long number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }

    /** The first few, and how many more there are. */
    public static String some(List<String> items, int most) {
        return String.join(", ", items.subList(0, Math.min(most, items.size())))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** Without trailing zeros or an exponent, so a whole number is written as an integer. */
    public static String number(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    public static String seconds(Duration duration) {
        return number(BigDecimal.valueOf(duration.toMillis() / 10, 2));
    }

    public static String call(String action, List<String> arguments) {
        return arguments.isEmpty() ? action : action + " " + String.join(" ", arguments);
    }

    /** A constant's name in lower case. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}

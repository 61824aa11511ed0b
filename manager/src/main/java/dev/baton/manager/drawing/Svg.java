package dev.baton.manager.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** SVG text under construction, one element a line. All values and all text are escaped. */
public final class Svg {
    private final StringBuilder text = new StringBuilder();

    /** Attributes are names and values in turn. */
    public Svg open(String element, Object... attributes) {
        start(element, attributes).append(">\n");
        return this;
    }

    public Svg close(String element) {
        text.append("</").append(element).append(">\n");
        return this;
    }

    public Svg shape(String element, Object... attributes) {
        start(element, attributes).append("/>\n");
        return this;
    }

    public Svg words(String element, String words, Object... attributes) {
        start(element, attributes).append('>').append(escape(words));
        return close(element);
    }

    /** A command of a path or a transform, such as {@code M 10 20.5}. */
    public static String command(String name, double x, double y) {
        return name + number(x) + " " + number(y);
    }

    public static String translate(double x, double y) {
        return command("translate(", x, y) + ")";
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private StringBuilder start(String element, Object... attributes) {
        text.append('<').append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1] instanceof Double real ? number(real) : attributes[i + 1].toString();
            text.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(value))
                    .append('"');
        }
        return text;
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(1, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escape(String words) {
        StringBuilder safe = new StringBuilder();
        words.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.appendCodePoint(isForbidden(c) ? 0xFFFD : c);
            }
        });
        return safe.toString();
    }

    /** XML cannot hold most of these, not even as references. */
    private static boolean isForbidden(int c) {
        return Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    }
}

package dev.baton.manager.drawing;

import dev.baton.manager.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element of an SVG document under construction. All of Baton's SVG is written here, one element a line, with every
 * value and all text escaped.
 */
public final class Svg {
    private final String name;
    private final @Nullable String words;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Svg> children = new ArrayList<>();

    private Svg(String name, @Nullable String words) {
        this.name = name;
        this.words = words;
    }

    /** The root element, whose {@link #toString} is the whole document. */
    public static Svg document(double width, double height) {
        return new Svg("svg", null)
                .set("xmlns", "http://www.w3.org/2000/svg")
                .size(width, height)
                .set("viewBox", command("0 0 ", width, height));
    }

    /** Adds an element within this one, and returns the new one. */
    public Svg add(String element) {
        return add(element, null);
    }

    /** The same for an element that holds words, such as {@code text} or {@code title}. */
    public Svg add(String element, @Nullable String words) {
        Svg child = new Svg(element, words);
        children.add(child);
        return child;
    }

    /** Adds a path that is stroked and not filled. */
    public Svg line(String path, String colour) {
        return add("path").set("d", path).set("fill", "none").set("stroke", colour);
    }

    public Svg set(String attribute, String value) {
        attributes.append(" " + attribute + "=\"" + escape(value) + "\"");
        return this;
    }

    /** Rounds the value to a tenth. */
    public Svg set(String attribute, double value) {
        return set(attribute, number(value));
    }

    public Svg at(double x, double y) {
        return set("x", x).set("y", y);
    }

    public Svg size(double width, double height) {
        return set("width", width).set("height", height);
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
        StringBuilder text = new StringBuilder();
        writeTo(text);
        return text.toString();
    }

    private void writeTo(StringBuilder text) {
        text.append('<').append(name).append(attributes);
        if (words == null && children.isEmpty()) {
            text.append("/>\n");
            return;
        }
        text.append('>').append(words == null ? "\n" : escape(words));
        children.forEach(child -> child.writeTo(text));
        text.append("</").append(name).append(">\n");
    }

    private static String number(double value) {
        return Words.number(BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_UP));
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

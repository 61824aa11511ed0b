package dev.baton.manager.text;

import java.util.Locale;

/** Keeps users' text from steering a terminal, by writing control characters as the escapes that JSON has too. */
public final class Printable {
    private Printable() {}

    /** For text that is laid out already: line feeds and tabs stay. */
    public static String text(String text) {
        return escape(text, "\n\t");
    }

    /** For text that must stay on its line. */
    public static String line(String text) {
        return escape(text, "");
    }

    private static String escape(String text, String kept) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (steers(c) && kept.indexOf(c) < 0) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Control characters, line and paragraph separators, and the marks that reorder text. */
    private static boolean steers(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
